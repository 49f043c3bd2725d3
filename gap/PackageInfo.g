SetPackageInfo(rec(

PackageName := "fengrao",
Subtitle := "Generalized Feng-Rao distances and numbers, with certificates",
# The build copies the version from Cargo.toml.
Version := "0.1.4",
Date := "25/12/2026",

# PLACEHOLDERS. The owner has yet to give the licence, the maintainers and the home page.
# They are all here, and nowhere else.
License := "NOASSERTION",
Persons := [rec(FirstNames := "PLACEHOLDER", LastName := "PLACEHOLDER", IsMaintainer := true,
                Email := "placeholder@example.invalid")],
PackageWWWHome := "https://example.invalid/placeholder/",
README_URL := Concatenation(~.PackageWWWHome, "README.md"),
PackageInfoURL := Concatenation(~.PackageWWWHome, "PackageInfo.g"),
ArchiveURL := Concatenation(~.PackageWWWHome, "fengrao-", ~.Version),
# End of the placeholders.

ArchiveFormats := ".tar.gz",
Status := "dev",
AbstractHTML := "Computes generalized Feng-Rao distances and numbers of numerical semigroups, and checks certificates of them.",
Keywords := ["numerical semigroup", "Feng-Rao distance", "generalized Hamming weight"],

PackageDoc := rec(
    BookName := "fengrao",
    ArchiveURLSubset := ["doc"],
    HTMLStart := "doc/chap0.html",
    PDFFile := "doc/manual.pdf",
    SixFile := "doc/manual.six",
    LongTitle := ~.Subtitle),

Dependencies := rec(
    GAP := ">= 4.12",
    NeededOtherPackages := [["NumericalSgps", ">= 1.3.0"], ["GAPDoc", ">= 1.6.3"]],
    SuggestedOtherPackages := [],
    ExternalConditions := ["Only the oracle needs the command fengrao"]),

# The verifier and the fixture writer need no command, so its absence is reported at the first call.
AvailabilityTest := ReturnTrue,
TestFile := "tst/testall.g"

));
