# Read("fengrao.g") gives FengRaoOracleNumber and the other calls to the oracle.
#
# This file loads the package around it. `fengrao gap scripts FOLDER` writes one that can be read alone.

if not IsPackageMarkedForLoading("fengrao", "") then
    CallFuncList(function(path)
        if not StartsWith(path, "/") then
            path := Concatenation(Filename(DirectoryCurrent(), ""), path);
        fi;
        SetPackagePath("fengrao", path{[1 .. Last(Positions(path, '/'))]});
    end, [UserHomeExpand(INPUT_FILENAME())]);
    if LoadPackage("fengrao", false) <> true then
        Error("the fengrao package cannot be loaded: it needs NumericalSgps, and the other files of this folder");
    fi;
fi;
