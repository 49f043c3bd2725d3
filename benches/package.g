# Prints the nanoseconds that NumericalSgps and then the oracle take for E(S, 2) on every semigroup of
# genus 13, one call at a time. Each is the median of five turns.

# A semigroup keeps what is learnt about it, so each turn has new ones. Each starts a new server too.
turn := function(number)
    local semigroups, start, values;
    semigroups := NumericalSemigroupsWithGenus(13);
    FengRaoServer.Stop();
    start := NanosecondsSinceEpoch();
    values := List(semigroups, s -> number(s, 2));
    return rec(time := NanosecondsSinceEpoch() - start, values := values);
end;;

turns := List([1 .. 5], i -> List([FengRaoNumber, FengRaoOracleNumber], turn));;
if ForAny(turns, pair -> Length(pair[1].values) <> 1001 or pair[1].values <> pair[2].values) then
    Error("the values differ");
fi;
for side in [1, 2] do
    Print(SortedList(List(turns, pair -> pair[side].time))[3], "\n");
od;
