# The start of `fengrao gap run`. Paths come in the environment, so none is ever read as code.
FengRaoOracleProgram := GAPInfo.SystemEnvironment.FENGRAO_RUN_PROGRAM;;
if not IsPackageMarkedForLoading("fengrao", "") then
    SetPackagePath("fengrao", GAPInfo.SystemEnvironment.FENGRAO_RUN_PACKAGE);
fi;
if LoadPackage("fengrao", false) <> true then
    PrintTo("*errout*", "error: the fengrao package needs GAP 4.12 or later with NumericalSgps; `fengrao gap install` gives both\n");
    QuitGap(2);
fi;
