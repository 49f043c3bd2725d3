# Writes case files whose values come from NumericalSgps. It needs no Rust.

FengRaoValue := function(value)
    if IsInt(value) then
        return String(value);
    fi;
    return Concatenation("[", FengRaoJoin(value, ", "), "]");
end;;

FengRaoRange := function(range)
    if not IsList(range) or IsEmpty(range) or not ForAll(range, IsInt)
            or range <> [range[1] .. range[Length(range)]] then
        Error("r and m must be ranges of consecutive integers, such as [1 .. 4]");
    fi;
    if Length(range) = 1 then
        return String(range[1]);
    fi;
    return Concatenation("\"", String(range[1]), "..", String(range[Length(range)]), "\"");
end;;

FengRaoInvariants := rec(
    genus := GenusOfNumericalSemigroup,
    conductor := ConductorOfNumericalSemigroup,
    frobenius := FrobeniusNumberOfNumericalSemigroup,
    multiplicity := MultiplicityOfNumericalSemigroup,
    minimal_generators := MinimalGeneratingSystemOfNumericalSemigroup,
    gaps := GapsOfNumericalSemigroup,
    apery := AperyListOfNumericalSemigroup);;

# The usual questions about s. Unless options.m is given, the distances are at every m up to 2c
# for a small conductor c, and otherwise around c/2, c, 3c/2 and 2c - 1.
FengRaoQuestions := function(s, options)
    local c, r, ranges;
    s := FengRaoRebuilt(s);
    c := ConductorOfNumericalSemigroup(s);
    r := [1 .. 4];
    if IsBound(options.r) then
        r := options.r;
    fi;
    FengRaoRange(r);
    if IsBound(options.m) then
        FengRaoRange(options.m);
        ranges := [options.m];
    elif c <= 12 then
        ranges := [[1 .. Maximum(2 * c, 2)]];
    else
        ranges := List([QuoInt(c, 2), c, QuoInt(3 * c, 2), 2 * c - 1], m -> [m - 1 .. m + 1]);
    fi;
    return rec(
        invariants := ["genus", "conductor", "frobenius", "multiplicity", "minimal_generators",
                       "gaps", "apery"],
        divisors := [[c + MultiplicityOfNumericalSemigroup(s)], [2 * c, 2 * c + 1]],
        number := [r],
        distance := List(ranges, m -> [r, m]));
end;;

# One [[case]] table, with the answers to questions shaped like those of FengRaoQuestions.
FengRaoFixture := function(name, s, questions)
    local lines, add, tables, entry, key, asked, distances;
    s := FengRaoRebuilt(s);
    lines := ["[[case]]"];
    add := function(key, value)
        Add(lines, Concatenation(key, " = ", value));
    end;
    tables := function(key, entries)
        if not IsEmpty(entries) then
            entries := List(entries, fields -> Concatenation("    { ", fields, " },\n"));
            add(key, Concatenation("[\n", Concatenation(entries), "]"));
        fi;
    end;
    entry := {fields, values} -> Concatenation(fields, ", expect = ", FengRaoValue(values));

    add("name", FengRaoQuote(name));
    add("semigroup", FengRaoValue(MinimalGeneratingSystemOfNumericalSemigroup(s)));
    add("source", FengRaoQuote(Concatenation(
        "GAP ", GAPInfo.Version, ", NumericalSgps ", InstalledPackageVersion("numericalsgps"))));
    asked := Length(lines);
    for key in questions.invariants do
        add(key, FengRaoValue(FengRaoInvariants.(key)(s)));
    od;
    tables("divisors", List(questions.divisors, set -> entry(
        Concatenation("of = ", FengRaoValue(set)),
        Union(List(set, x -> DivisorsOfElementInNumericalSemigroup(s, x))))));
    if not 1 in s then
        tables("number", List(questions.number, range -> entry(
            Concatenation("r = ", FengRaoRange(range)),
            List(range, r -> FengRaoNumber(s, r)))));
    fi;
    # FengRaoDistance has no method for m = 0.
    distances := List(questions.distance, pair -> [pair[1], Filtered(pair[2], m -> m > 0)]);
    tables("distance", List(Filtered(distances, pair -> not IsEmpty(pair[2])), pair -> entry(
        Concatenation("r = ", FengRaoRange(pair[1]), ", m = ", FengRaoRange(pair[2])),
        Concatenation(List(pair[1], r -> List(pair[2], m -> FengRaoDistance(s, r, m)))))));
    # A case must ask something.
    if Length(lines) = asked then
        add("genus", FengRaoValue(GenusOfNumericalSemigroup(s)));
    fi;
    if 1 in s then
        Add(lines, "# FengRaoNumber is not asked: it is known to be wrong on this semigroup.");
    fi;
    return Concatenation("\n", JoinStringsWithSeparator(lines, "\n"), "\n");
end;;

FengRaoFixtureHeader := "# Written by GAP, through gap/fixtures.g of fengrao. Do not edit.\nformat = 1\n";;

# The fixture of s with the usual questions, named by its minimal generators.
FengRaoUsualFixture := {s, options} -> FengRaoFixture(
    FengRaoJoin(MinimalGeneratingSystemOfNumericalSemigroup(FengRaoRebuilt(s)), ","),
    s, FengRaoQuestions(s, options));;

FengRaoWriteFixtures := function(path, semigroups, rest...)
    local options, text;
    if not IsList(semigroups) or IsEmpty(semigroups) or not ForAll(semigroups, IsNumericalSemigroup) then
        Error("the second argument must be a non-empty list of numerical semigroups");
    fi;
    options := Concatenation(rest, [rec()])[1];
    for text in Difference(RecNames(options), ["force", "m", "r"]) do
        Info(InfoWarning, 1, "the option ", text, " is not known, and is ignored; there are r, m and force");
    od;
    semigroups := List(semigroups, FengRaoRebuilt);
    if IsExistingFile(path) and not (IsBound(options.force) and options.force)
            and not StringFile(path) in [fail, ""] and not StartsWith(StringFile(path), "# Written by GAP") then
        Error(path, " was not written by GAP; pass rec(force := true) to replace it");
    fi;
    text := List(DuplicateFreeList(semigroups), s -> FengRaoUsualFixture(s, options));
    # Nothing is written until every value is known.
    if FileString(path, Concatenation(FengRaoFixtureHeader, Concatenation(text))) = fail then
        Error("cannot write ", path);
    fi;
end;;
