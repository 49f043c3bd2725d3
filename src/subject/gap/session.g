# Answers fengrao's questions, one marked line each, whatever else is printed. An error is caught and
# reported, so that GAP need not be started again.

BreakOnError := false;;
MakeReadWriteGlobal("ERROR_OUTPUT");

# All that the session needs is local or read-only, so no name in the user's files can disturb it.
BindGlobal("FENGRAO_SESSION", CallFuncList(function(quote)
    local usualErrors, errors, listen, heard, send, sendError, original, isRead, ranReadCode, session;
    session := rec();

    usualErrors := ERROR_OUTPUT;
    listen := function()
        errors := "";
        ERROR_OUTPUT := OutputTextString(errors, true);
        SetPrintFormattingStatus(ERROR_OUTPUT, false);
    end;
    # What was written about errors since listen().
    heard := function()
        ERROR_OUTPUT := usualErrors;
        return errors;
    end;

    ranReadCode := false;
    send := function(id, key, json)
        # The user's code may have turned the breaking of long lines back on.
        SetPrintFormattingStatus("*stdout*", false);
        Print("\nfengrao> {\"id\":", id, ",\"ran_read_code\":", ranReadCode, ",\"", key, "\":", json, "}\n");
    end;
    sendError := function(id, text)
        send(id, "error", quote(NormalizedWhitespace(text{[1 .. Minimum(Length(text), 600)]})));
    end;

    session.reply := function(id, key, work)
        local result, message;
        ranReadCode := false;
        listen();
        result := CALL_WITH_CATCH(work, []);
        message := heard();
        if not result[1] then
            sendError(id, message);
        elif Length(result) = 1 then
            sendError(id, "the function returned nothing");
        elif key = "text" then
            send(id, key, quote(result[2]));
        elif result[2] = fail then
            send(id, "unsupported", true);
        elif IsInt(result[2]) and result[2] >= 0 and result[2] < 2^64 then
            send(id, key, result[2]);
        else
            sendError(id, Concatenation("the function returned ", String(result[2]), ", which is not a natural number"));
        fi;
    end;

    # The package's two operations and their methods, before any file is read.
    original := function(name, arity)
        if not IsBoundGlobal(name) or not IsOperation(ValueGlobal(name)) then
            return [];
        fi;
        return Concatenation([ValueGlobal(name)], List(MethodsOperation(ValueGlobal(name), arity), m -> m.func));
    end;
    original := Concatenation(original("FengRaoNumber", 2), original("FengRaoDistance", 3));
    isRead := f -> f <> fail and not ForAny(original, old -> IsIdenticalObj(old, f));

    # Calls f, and notes whether it, or the method that it chooses, came with the files.
    session.watch := function(f, arguments...)
        local result;
        ranReadCode := isRead(f) or isRead(ApplicableMethod(f, arguments));
        result := CallFuncListWrap(f, arguments);
        if not IsEmpty(result) then
            return result[1];
        fi;
        Error("the function returned nothing");
    end;

    # A quit; in the file ends the statement that reads it, so checkRead is a statement of its own.
    session.read := function(path)
        listen();
        CALL_WITH_CATCH(Read, [path]);
    end;
    session.checkRead := function(id)
        local lines, complaints, at;
        lines := SplitString(heard(), "\n");
        complaints := [];
        at := 1;
        while at <= Length(lines) do
            if StartsWith(lines[at], "Syntax warning") then
                # It echoes the line, which may say anything, and then points into it.
                at := at + 3;
            else
                Add(complaints, lines[at]);
                at := at + 1;
            fi;
        od;
        if ForAny(complaints, line -> PositionSublist(line, "Error") <> fail or StartsWith(line, "Syntax error")) then
            sendError(id, JoinStringsWithSeparator(complaints, " "));
        else
            send(id, "text", "\"\"");
        fi;
    end;

    session.checkFunction := function(id, name)
        if IsBoundGlobal(name) and IsFunction(ValueGlobal(name)) then
            send(id, "text", "\"\"");
        else
            sendError(id, Concatenation("there is no function ", name));
        fi;
    end;

    return session;
end, [FengRaoQuote]));
