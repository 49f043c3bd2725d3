# Calls the fengrao command from GAP, with the arguments in NumericalSgps's order.
#
#     gap> Read("fengrao.g");
#     gap> s := NumericalSemigroup(32, 36, 40, 41);;
#     gap> FengRaoOracleNumber(s, 25);
#     gap> FengRaoOracleNumber(s, [1 .. 10]);
#     gap> FengRaoOracleDistance(s, 8, 250);
#     gap> FengRaoOracleWitness(s, 8, 250);
#
# The command is FengRaoOracleProgram if that is set, and otherwise fengrao. A bare name is sought on
# the PATH.

if LoadPackage("numericalsgps", false) <> true then
    Error("the NumericalSgps package is not installed");
fi;

if not IsBound(FengRaoOracleProgram) then
    FengRaoOracleProgram := "fengrao";
fi;

# One column of the command's CSV output. ranges is [r] or [r, m], each an integer or a range.
FengRaoOracleColumn := function(s, ranges, column)
    local program, text, input, arguments, output, status, rows, at;
    if not IsNumericalSemigroup(s) then
        Error("the first argument must be a numerical semigroup");
    fi;
    program := FengRaoOracleProgram;
    if IsString(program) and not '/' in program and Filename(DirectoriesSystemPrograms(), program) <> fail then
        program := Filename(DirectoriesSystemPrograms(), program);
    fi;
    if program = fail or IsExecutableFile(program) <> true then
        Error("fengrao was not found: put it on the PATH, or set FengRaoOracleProgram");
    fi;
    text := function(range)
        if IsInt(range) then
            return String(range);
        elif IsList(range) and not IsEmpty(range) and ForAll(range, IsInt)
                and range = [range[1] .. range[Length(range)]] then
            return Concatenation(String(range[1]), "..", String(range[Length(range)]));
        fi;
        Error("r and m must be integers, or ranges such as [1 .. 10]");
    end;
    # A command line has no room for many generators.
    input := JoinStringsWithSeparator(List(MinimalGeneratingSystemOfNumericalSemigroup(s), String), ",");
    arguments := [["number", "distance"][Length(ranges)], "--from=-", "--format=csv"];
    Append(arguments, List([1 .. Length(ranges)], i -> Concatenation(["-r=", "-m="][i], text(ranges[i]))));
    if column = "witness" then
        Add(arguments, "--witness");
    fi;
    output := "";
    status := Process(DirectoryCurrent(), program, InputTextString(input),
                      OutputTextString(output, true), arguments);
    if status <> 0 then
        Error("fengrao gave no value: its exit status is ", status);
    fi;
    rows := List(SplitString(output, "", "\r\n"), line -> SplitString(line, ","));
    at := Position(rows[1], column);
    return List(rows{[2 .. Length(rows)]}, row -> List(SplitString(row[at], " "), Int));
end;;

# One value for integers, or else a flat list with r outermost.
FengRaoOracleValues := function(s, ranges)
    local values;
    values := Concatenation(FengRaoOracleColumn(s, ranges, "value"));
    if ForAll(ranges, IsInt) then
        return values[1];
    fi;
    return values;
end;;

# E(s, r).
FengRaoOracleNumber := {s, r} -> FengRaoOracleValues(s, [r]);;

# The r-th Feng-Rao distance of m.
FengRaoOracleDistance := {s, r, m} -> FengRaoOracleValues(s, [r, m]);;

# r elements from m up with the fewest divisors. Without m, it is max(2c - 1, 0).
FengRaoOracleWitness := function(s, r, rest...)
    if Length(rest) > 1 or not ForAll(Concatenation([r], rest), IsInt) then
        Error("usage: FengRaoOracleWitness(s, r) or FengRaoOracleWitness(s, r, m), with integers");
    fi;
    return FengRaoOracleColumn(s, Concatenation([r], rest), "witness")[1];
end;;
