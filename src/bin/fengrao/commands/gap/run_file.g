# Reads the file of `fengrao gap run`. After a syntax error GAP skips the rest of a file, and would
# exit with 0. So its messages pass through a stream that ends it there, as at any other error.
CallFuncList(function()
    local isWatch, errors;
    isWatch := NewFilter("IsFengRaoErrorStream");
    errors := OutputTextFile("*errout*", true);
    InstallMethod(WriteAll, [IsOutputTextStream and isWatch, IsString], function(stream, text)
        WriteAll(errors, text);
        if StartsWith(text, "Syntax error") then
            ForceQuitGap(1);
        fi;
        return true;
    end);
    InstallMethod(PrintFormattingStatus, [IsOutputTextStream and isWatch], ReturnFalse);
    MakeReadWriteGlobal("ERROR_OUTPUT");
    ERROR_OUTPUT := Objectify(NewType(StreamsFamily, IsOutputTextStream and IsComponentObjectRep and isWatch), rec());
    MakeReadOnlyGlobal("ERROR_OUTPUT");
end, []);
Read(GAPInfo.SystemEnvironment.FENGRAO_RUN_FILE);
# Before its first prompt, GAP would leave an unfinished line unprinted, and its files unclosed.
Print("\c");
PROGRAM_CLEAN_UP();
QuitGap(GapExitCode());
