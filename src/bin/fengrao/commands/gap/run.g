# The start of `fengrao gap run`. Paths come in the environment, so none is ever read as code.
FengRaoOracleProgram := GAPInfo.SystemEnvironment.FENGRAO_RUN_PROGRAM;;
if not IsPackageMarkedForLoading("fengrao", "") then
    SetPackagePath("fengrao", GAPInfo.SystemEnvironment.FENGRAO_RUN_PACKAGE);
fi;
if LoadPackage("fengrao", false) <> true then
    PrintTo("*errout*", "error: the fengrao package needs GAP 4.12 or later with NumericalSgps; `fengrao gap install` gives both\n");
    QuitGap(2);
fi;
# The wheel lists GAP's own books without having them, and then any help ends in a break loop.
Perform(Filtered(HELP_KNOWN_BOOKS[2], book -> IsString(book[3]) and DirectoriesLibrary(book[3]) in [fail, []]),
        function(book) HELP_REMOVE_BOOK(book[1]); end);
