# Answers fengrao's questions, one marked line each, whatever else is printed. An error is caught and
# reported, so that GAP need not be started again.

BreakOnError := false;;
MakeReadWriteGlobal("ERROR_OUTPUT");

# The result of a call, if it has one, and what it wrote about errors.
FengRaoAttempt := function(work)
    local message, usual, result;
    message := "";
    usual := ERROR_OUTPUT;
    ERROR_OUTPUT := OutputTextString(message, true);
    SetPrintFormattingStatus(ERROR_OUTPUT, false);
    result := CALL_WITH_CATCH(work, []);
    CloseStream(ERROR_OUTPUT);
    ERROR_OUTPUT := usual;
    return rec(ended := result[1], values := result{[2 .. Length(result)]}, message := message);
end;;

FengRaoSend := function(id, key, json)
    # The user's code may have turned the breaking of long lines back on.
    SetPrintFormattingStatus("*stdout*", false);
    Print("\nfengrao> {\"id\":", id, ",\"", key, "\":", json, "}\n");
end;;

FengRaoSendError := function(id, text)
    FengRaoSend(id, "error", FengRaoQuote(NormalizedWhitespace(text{[1 .. Minimum(Length(text), 600)]})));
end;;

FengRaoReply := function(id, key, work)
    local attempt, value;
    attempt := FengRaoAttempt(work);
    if not attempt.ended then
        FengRaoSendError(id, attempt.message);
    elif IsEmpty(attempt.values) then
        FengRaoSendError(id, "the function returned nothing");
    else
        value := attempt.values[1];
        if key = "text" then
            FengRaoSend(id, key, FengRaoQuote(value));
        elif value = fail then
            FengRaoSend(id, "unsupported", true);
        elif IsInt(value) and value >= 0 and value < 2^64 then
            FengRaoSend(id, key, value);
        else
            FengRaoSendError(id, Concatenation("the function returned ", String(value), ", which is not a natural number"));
        fi;
    fi;
end;;

# Reads the user's file, and makes sure that it has the functions. Returns what is wrong, or "".
FengRaoPrepare := function(paths, names)
    local path, message, name;
    for path in paths do
        message := FengRaoAttempt(function() Read(path); end).message;
        if PositionSublist(message, "Error") <> fail or PositionSublist(message, "Syntax error") <> fail then
            return NormalizedWhitespace(message);
        fi;
    od;
    for name in names do
        if not IsBoundGlobal(name) or not IsFunction(ValueGlobal(name)) then
            return Concatenation("there is no function ", name);
        fi;
    od;
    return "";
end;;
