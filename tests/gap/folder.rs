//! What `gap scripts` writes, and what it leaves alone. These need no GAP.

use std::fs;

use fengrao::subject::gap::PACKAGE;
use tempfile::TempDir;

use crate::common::{ROOT, command, finish};

#[test]
fn the_package_in_the_binary_is_whole_and_of_its_version() {
    let names = Vec::from_iter(PACKAGE.iter().map(|(name, _)| *name));
    for part in ["lib", "tst", "doc"] {
        for entry in fs::read_dir(format!("{ROOT}/gap/{part}")).unwrap() {
            let name = format!("{part}/{}", entry.unwrap().file_name().to_string_lossy());
            let is_source = [".g", ".gd", ".gi", ".tst", ".xml"].iter().any(|e| name.ends_with(e));
            assert!(!is_source || names.contains(&name.as_str()), "{name}");
        }
    }
    let info = fs::read_to_string(format!("{ROOT}/gap/PackageInfo.g")).unwrap();
    assert!(info.contains(concat!("Version := \"", env!("CARGO_PKG_VERSION"), "\"")));
}

#[test]
fn an_edited_file_is_replaced_only_by_force() {
    for name in ["verify.g", "lib/oracle.gi", "Makefile"] {
        let folder = TempDir::new().unwrap();
        let path = folder.path().join(name);
        let printed = finish(&mut command(&folder, "gap scripts ."), 0);
        assert_eq!(printed, "./fixtures.g\n./fengrao.g\n./verify.g\n");
        let written = fs::read_to_string(&path).unwrap();
        fs::write(&path, "mine").unwrap();
        assert!(finish(&mut command(&folder, "gap scripts ."), 2).contains(name));
        assert_eq!(fs::read_to_string(&path).unwrap(), "mine");
        finish(&mut command(&folder, "gap scripts . --force"), 0);
        assert_eq!(fs::read_to_string(&path).unwrap(), written);
    }
}

#[test]
fn files_of_earlier_releases_are_replaced() {
    let folder = TempDir::new().unwrap();
    let (script, init) = (folder.path().join("fengrao.g"), folder.path().join("init.g"));
    fs::copy(format!("{ROOT}/tests/gap/released-fengrao.g"), &script).unwrap();
    // The hash of "a" is a published test vector of FNV-1a.
    fs::write(&init, "a").unwrap();
    fs::write(folder.path().join(".fengrao-written"), "af63dc4c8601ec8c init.g\n").unwrap();
    finish(&mut command(&folder, "gap scripts ."), 0);
    assert!(fs::read_to_string(script).unwrap().contains("FengRaoOracleCertify"));
    assert!(fs::read_to_string(init).unwrap().contains("ReadPackage"));
}

#[test]
fn a_folder_with_the_users_own_files_gets_only_the_scripts() {
    for name in ["Makefile", "doc"] {
        let folder = TempDir::new().unwrap();
        fs::write(folder.path().join(name), "mine").unwrap();
        for line in ["gap scripts .", "gap scripts . --force"] {
            assert!(finish(&mut command(&folder, line), 0).contains("only the scripts"));
            assert_eq!(fs::read_to_string(folder.path().join(name)).unwrap(), "mine");
            assert!(folder.path().join("fengrao.g").exists());
            assert!(!folder.path().join("PackageInfo.g").exists());
        }
    }
}
