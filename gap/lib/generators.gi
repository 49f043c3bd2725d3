# The semigroup that the user gave, in spite of faults in NumericalSgps.

# Generators of s. For some intervals and inequalities NumericalSgps 1.4.0 finds wrong generators or
# small elements, and keeps them in s, so those are worked out from what defines s.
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
