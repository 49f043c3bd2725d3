# Writes fengrao case files whose values come from NumericalSgps. It needs no Rust.
#
#     gap> Read("fixtures.g");
#     gap> FengRaoWriteFixtures("mine.toml", [NumericalSemigroup(3,5,7), NumericalSemigroup(4,5)]);
#
# An optional third argument sets the ranges, as in rec(r := [1 .. 3], m := [10 .. 20]).
# A file that was written by hand is replaced only with force := true.

if LoadPackage("numericalsgps", false) <> true then
    Error("the NumericalSgps package is not installed");
fi;

# Generators of s. For some intervals and inequalities NumericalSgps 1.4.0 finds wrong generators or
# small elements, and keeps them in s, so those are worked out from what defines s.
# fengrao.g and fixtures.g each have this function, so that each can be read alone.
FengRaoGenerators := function(s)
    local given, contains, m, seen, missing, x, generators;
    # Generators that NumericalSgps has derived come with small elements, so these were given.
    if HasGenerators(s) and not HasSmallElements(s) then
        return Generators(s);
    elif HasOpenIntervalNS(s) then
        given := OpenIntervalNS(s);
        contains := x -> (Int(x / given[2]) + 1) * given[1] < x;
    elif HasProportionallyModularConditionNS(s) then
        given := ProportionallyModularConditionNS(s);
        contains := x -> given[1] * x mod given[2] <= given[3] * x;
    else
        return Generators(s);
    fi;
    m := 1;
    while not contains(m) do
        m := m + 1;
    od;
    # The least element of each class modulo m is a generator, unless it is a sum.
    generators := [m];
    seen := BlistList([1 .. m], [1]);
    missing := m - 1;
    x := m;
    while missing > 0 do
        x := x + 1;
        if not seen[x mod m + 1] and contains(x) then
            seen[x mod m + 1] := true;
            missing := missing - 1;
            if x < 2 * m or not ForAny(generators, n -> contains(x - n)) then
                Add(generators, x);
            fi;
        fi;
    od;
    return generators;
end;;

# The same semigroup, given by generators. Some functions of NumericalSgps fail on it otherwise.
FengRaoRebuilt := s -> NumericalSemigroup(FengRaoGenerators(s));;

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
