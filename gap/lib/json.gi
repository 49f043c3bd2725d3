# Writes JSON, whose strings are also those of TOML, and reads it. Nothing that is read is evaluated.

# A string literal that is valid in both TOML and JSON.
FengRaoQuote := function(text)
    local escape;
    escape := function(letter)
        local code;
        code := IntChar(letter);
        if letter in "\"\\" then
            return ['\\', letter];
        elif code < 32 or code = 127 then
            return Concatenation("\\u00", HexStringInt(256 + code){[2, 3]});
        fi;
        return [letter];
    end;
    return Concatenation("\"", Concatenation(List(text, escape)), "\"");
end;;

# GAP prints some lists as ranges, so numbers are written one by one.
FengRaoJoin := {numbers, separator} -> JoinStringsWithSeparator(List(numbers, String), separator);;

FengRaoJson := rec();;

FengRaoJson.Write := function(value)
    if IsInt(value) or value = true or value = false then
        return String(value);
    elif IsStringRep(value) or IsString(value) and not IsEmpty(value) then
        return FengRaoQuote(value);
    elif IsDenseList(value) then
        return Concatenation("[", JoinStringsWithSeparator(List(value, FengRaoJson.Write), ","), "]");
    elif IsRecord(value) then
        return Concatenation("{", JoinStringsWithSeparator(List(RecNames(value),
            key -> Concatenation(FengRaoQuote(key), ":", FengRaoJson.Write(value.(key)))), ","), "}");
    elif IsRat(value) then
        # Only a time limit is a fraction, so nanoseconds are enough.
        return Concatenation(String(Int(value * 10^9)), "e-9");
    elif IsFloat(value) and AbsoluteValue(value) < 1.e18 then
        return Concatenation(String(Int(value * 1.e9)), "e-9");
    fi;
    ErrorNoReturn("fengrao takes numbers, strings, true, false and lists without holes, but not ", value);
end;;

# Reads the JSON that the server writes, which has no spaces and no fractions. null becomes fail.
FengRaoJson.Read := function(text)
    local at, refuse, skip, string, list, record, value, result;
    at := 1;
    refuse := function()
        ErrorNoReturn("fengrao sent a reply that cannot be read, at byte ", at, " of ",
                      text{[1 .. Minimum(Length(text), 200)]});
    end;
    skip := function(letter)
        if text[at] <> letter then
            refuse();
        fi;
        at := at + 1;
    end;

    string := function()
        local read, letter;
        skip('"');
        read := "";
        while text[at] <> '"' do
            letter := text[at];
            if letter = '\n' then
                refuse();
            elif letter = '\\' then
                at := at + 1;
                letter := text[at];
                if letter = 'u' and text{[at + 1 .. at + 2]} = "00" then
                    # Only control characters are written so.
                    letter := CharInt(IntHexString(text{[at + 3 .. at + 4]}));
                    at := at + 4;
                elif letter in "bfnrt" then
                    letter := "\b\014\n\r\t"[Position("bfnrt", letter)];
                elif not letter in "\"\\/" then
                    refuse();
                fi;
            fi;
            Add(read, letter);
            at := at + 1;
        od;
        at := at + 1;
        return read;
    end;

    list := function()
        local close, words, read;
        skip('[');
        # The long lists are of integers, and the kernel splits those far faster.
        close := fail;
        if text[at] in "0123456789" then
            close := Position(text, ']', at);
        fi;
        if close <> fail then
            words := SplitString(text{[at .. close - 1]}, ",");
            read := List(words, Int);
            if not fail in read and not "" in words then
                at := close + 1;
                return read;
            fi;
        fi;
        read := [];
        while text[at] <> ']' do
            if Length(read) > 0 then
                skip(',');
            fi;
            Add(read, value());
        od;
        at := at + 1;
        return read;
    end;

    record := function()
        local read, key;
        skip('{');
        read := rec();
        key := fail;
        while text[at] <> '}' do
            if key <> fail then
                skip(',');
            fi;
            key := string();
            skip(':');
            read.(key) := value();
        od;
        at := at + 1;
        return read;
    end;

    value := function()
        local first, word;
        if text[at] = '"' then
            return string();
        elif text[at] = '[' then
            return list();
        elif text[at] = '{' then
            return record();
        fi;
        first := at;
        while not text[at] in ",]}\n" do
            at := at + 1;
        od;
        word := text{[first .. at - 1]};
        if word = "null" then
            return fail;
        elif word = "true" or word = "false" then
            return word = "true";
        fi;
        word := Int(word);
        if word = fail or not text[at - 1] in "0123456789" then
            refuse();
        fi;
        return word;
    end;

    # Each loop above stops at the end of the line.
    if not EndsWith(text, "\n") then
        refuse();
    fi;
    result := value();
    if at <> Length(text) then
        refuse();
    fi;
    return result;
end;;
