# Read("fixtures.g") gives FengRaoWriteFixtures, by loading the package as fengrao.g does.
# `fengrao gap scripts FOLDER` writes one that can be read alone.

Read(Concatenation(INPUT_FILENAME(){[1 .. Last(Concatenation([0], Positions(INPUT_FILENAME(), '/')))]}, "fengrao.g"));
