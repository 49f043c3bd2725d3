//! The files of the GAP package, which is the folder `gap/`.

/// Some files of `gap/`, joined into a script that can be read alone.
macro_rules! script {
    ($heading:literal, $($name:literal),+) => {
        concat!(
            $heading,
            "\n# It is made of files of the GAP package fengrao, and can be read without them.\n\n",
            "if LoadPackage(\"numericalsgps\", false) <> true then\n",
            "    Error(\"the NumericalSgps package is not installed\");\n",
            "fi;\n\n",
            $(include_str!(concat!("../../../gap/", $name)), "\n"),+
        )
    };
}

macro_rules! files {
    ($($name:literal),+ $(,)?) => { &[$(($name, include_str!(concat!("../../../gap/", $name)))),+] };
}

/// The scripts for use inside GAP, each with its file name. Each can be read alone.
pub const SCRIPTS: &[(&str, &str)] =
    &[("fixtures.g", FIXTURES), ("fengrao.g", ORACLE), ("verify.g", VERIFIER)];

pub(super) const FIXTURES: &str = script!(
    "# Read(\"fixtures.g\") gives FengRaoWriteFixtures(path, semigroups[, options]).",
    "lib/generators.gi",
    "lib/json.gi",
    "lib/fixtures.gi"
);

const ORACLE: &str = script!(
    "# Read(\"fengrao.g\") gives FengRaoOracleNumber(s, r) and the other calls to the oracle.",
    "lib/generators.gi",
    "lib/json.gi",
    "lib/server.gi",
    "lib/oracle.gi"
);

const VERIFIER: &str = include_str!("../../../gap/verify.g");

/// The files that make a folder with the [`SCRIPTS`] into the GAP package, each with its path there.
pub const PACKAGE: &[(&str, &str)] = files![
    "Makefile",
    "README.md",
    "configure",
    "doc/conjecture.xml",
    "doc/fengrao.xml",
    "doc/sources.g",
    "init.g",
    "lib/fixtures.gd",
    "lib/fixtures.gi",
    "lib/generators.gi",
    "lib/json.gi",
    "lib/oracle.gd",
    "lib/oracle.gi",
    "lib/server.gi",
    "lib/verify.gd",
    "makedoc.g",
    "read.g",
    "tst/json.tst",
    "tst/oracle.tst",
    "tst/server.tst",
    "tst/testall.g",
    // Last, so that GAP finds no package that is half written.
    "PackageInfo.g",
];
