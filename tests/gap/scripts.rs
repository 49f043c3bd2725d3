//! The scripts answer for the semigroup that was given, however it was given.

use std::fs;
use std::path::Path;

use tempfile::TempDir;

use crate::common::{PROGRAM, ROOT, command, finish};
use crate::in_gap;

/// Prints each semigroup whose generators do not generate what its definition says, whether it is
/// new or NumericalSgps has already worked on it.
const EVERY_WAY: &str = r#"
tried := 0;;
try := function(make, arguments, contains)
    local s, work, generators, elements, x;
    for work in [IdFunc, Generators, SmallElements] do
        s := CallFuncList(make, arguments);
        # On some of these the package recurses without end.
        if not (HasOpenIntervalNS(s) and arguments[2] <= 1) then work(s); fi;
        generators := FengRaoGenerators(s);
        elements := [0];
        for x in [1 .. 120] do
            if ForAny(generators, n -> x - n in elements) then AddSet(elements, x); fi;
        od;
        if elements <> Filtered([0 .. 120], x -> x = 0 or contains(x)) then
            Print(NameFunction(make), arguments, "\n");
        fi;
        tried := tried + 1;
    od;
end;;
ends := Union(List([1 .. 4], d -> [1 .. 11] / d));;
for pair in Combinations(ends, 2) do
    try(NumericalSemigroupByInterval, pair, x -> ForAny([1 .. 4 * x], k -> k * pair[1] <= x and x <= k * pair[2]));
    try(NumericalSemigroupByOpenInterval, pair, x -> ForAny([1 .. 4 * x], k -> k * pair[1] < x and x < k * pair[2]));
od;
for t in Cartesian([1 .. 12], [1 .. 12], [1 .. 4]) do
    try(ProportionallyModularNumericalSemigroup, t, x -> t[1] * x mod t[2] <= t[3] * x);
od;
for t in Tuples([1 .. 12], 2) do
    try(ModularNumericalSemigroup, t, x -> t[1] * x mod t[2] <= x);
od;
for s in Concatenation(List([1 .. 5], NumericalSemigroupsWithGenus)) do
    apery := AperyList(NumericalSemigroup(Generators(s)));
    try(NumericalSemigroup, Generators(s), x -> x in s);
    try(NumericalSemigroupByAperyList, [apery], x -> x in s);
    try(NumericalSemigroupBySubAdditiveFunction, [Concatenation(apery{[2 .. Length(apery)]}, [0])], x -> x in s);
    try(NumericalSemigroupByGaps, [Gaps(s)], x -> x in s);
    try(NumericalSemigroupByFundamentalGaps, [FundamentalGaps(s)], x -> x in s);
    try(NumericalSemigroupBySmallElements, [SmallElements(s)], x -> x in s);
od;
tried > 4000;
FengRaoGenerators(NumericalSemigroup(10^9, 10^9 + 1, 10^9 + 2)) = 10^9 + [0 .. 2];
"#;

#[test]
#[ignore = "needs GAP"]
fn generators_are_right_for_every_constructor() {
    let script = format!("Read(\"gap/fengrao.g\"); s := 0;; pair := 0;; t := 0;;{EVERY_WAY}");
    assert_eq!(in_gap(Path::new(ROOT), &script), "true\ntrue\n");
}

#[test]
#[ignore = "needs GAP"]
fn both_scripts_answer_for_an_interval_that_fills_a_half_line() {
    let folder = TempDir::new().unwrap();
    finish(&mut command(&folder, "gap scripts ."), 0);
    let script = format!(
        r#"FengRaoOracleProgram := {PROGRAM:?};; Read("fengrao.g"); Read("fixtures.g");
        s := NumericalSemigroupByInterval(7/2, 8);;
        FengRaoOracleNumber(s, [1 .. 4]) = List([1 .. 4], r -> FengRaoNumber(NumericalSemigroup([4 .. 7]), r));
        FengRaoWriteFixtures("f.toml", [s]);"#
    );
    assert_eq!(in_gap(folder.path(), &script), "true\n");
    let written = fs::read_to_string(folder.path().join("f.toml")).unwrap();
    assert!(written.contains("semigroup = [4, 5, 6, 7]\n"), "{written}");
}

/// The package's own conductor takes minutes on this semigroup, so here it is an error to ask it.
#[test]
#[ignore = "needs GAP"]
fn the_verifier_takes_the_conductor_from_the_apery_set() {
    let folder = TempDir::new().unwrap();
    finish(&mut command(&folder, "gap scripts ."), 0);
    finish(&mut command(&folder, "certify 6,8,10,200001 -r 1 -o c.cert"), 0);
    let script = r#"Read("verify.g");
        InstallMethod(Conductor, [IsNumericalSemigroup], 999, function(s) Error("slow"); end);
        List(FengRaoVerify("c.cert").values, entry -> entry.value);"#;
    assert_eq!(in_gap(folder.path(), script), "[ 0 ]\n");
}
