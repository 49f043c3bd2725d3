# Checks a fengrao certificate in plain GAP, with the semigroup from NumericalSgps.
# docs/reference/certificate-format.md specifies the format, and
# docs/mathematics/certificates.md proves each lemma that is named here.
#
#     gap> Read("verify.g");
#     gap> proved := FengRaoVerify("suzuki-8.cert");;
#     gap> proved.values[2];
#     rec( r := 2, value := 6 )
#
# The record has the generators, the semigroup, the values proved (with m, for distances), the
# bounds on any others that the file asks, and whether it is complete. For a file that is refused,
# the line and the cause are printed, and the result is fail. FengRaoRefusal keeps them, with the
# status: 1 if a step does not follow from its proof, and 2 if the file is not a certificate.

if LoadPackage("numericalsgps", false) <> true then
    Error("the NumericalSgps package is not installed");
fi;

FengRaoRefusal := fail;;
FengRaoVerifier := rec();;

# Each check returns what it was asked for, or else one of these.
FengRaoVerifier.Refuse := function(status, line, cause)
    FengRaoRefusal := rec(status := status, line := line, cause := Concatenation(List(cause, String)));
    return fail;
end;;
FengRaoVerifier.Unproved := {line, cause...} -> FengRaoVerifier.Refuse(1, line, cause);;
FengRaoVerifier.Unreadable := {line, cause...} -> FengRaoVerifier.Refuse(2, line, cause);;

#### The parser. It decides nothing about what is true.

FengRaoVerifier.Number := function(word, largest)
    # Int is slow on a long word, and any number of zeros may lead.
    if IsEmpty(word) or not ForAll(word, IsDigitChar)
            or ForAny([1 .. Length(word) - 19], i -> word[i] <> '0') then
        return fail;
    fi;
    word := word{[Maximum(Length(word) - 18, 1) .. Length(word)]};
    if Int(word) > largest then
        return fail;
    fi;
    return Int(word);
end;;

FengRaoVerifier.Numbers := function(words, line)
    local numbers;
    numbers := List(words, word -> FengRaoVerifier.Number(word, 10^9));
    if fail in numbers or Length(numbers) > 2^15 then
        return FengRaoVerifier.Unreadable(line, "expected at most 32768 numbers, none over 10^9");
    fi;
    return numbers;
end;;

# [first, last], from the word first..last.
FengRaoVerifier.Range := function(word, least, largest)
    local at, ends;
    at := PositionSublist(word, "..");
    if at = fail then
        return fail;
    fi;
    ends := List([word{[1 .. at - 1]}, word{[at + 2 .. Length(word)]}], digits -> FengRaoVerifier.Number(digits, largest));
    if fail in ends or ends[1] < least or ends[1] > ends[2] then
        return fail;
    fi;
    return ends;
end;;

# The text of a file, without a byte-order mark.
FengRaoVerifier.Text := function(path)
    local stream, text;
    stream := fail;
    if not IsDirectoryPath(path) then
        stream := InputTextFile(path);
    fi;
    if stream = fail then
        return FengRaoVerifier.Unreadable(1, "the file cannot be read");
    fi;
    text := ReadAll(stream, 2^28 + 1);
    CloseStream(stream);
    if text = fail then
        return "";
    elif Length(text) > 2^28 then
        return FengRaoVerifier.Unreadable(1, "the file is larger than 256 MiB");
    elif StartsWith(text, "\357\273\277") then
        return text{[4 .. Length(text)]};
    fi;
    return text;
end;;

FengRaoVerifier.Words := line -> SplitString(line, "", " \t\r\014");;
FengRaoVerifier.AllWords := record -> Concatenation(List(record.lines, FengRaoVerifier.Words));;

# A record is a line with the indented lines after it: the number of its first line, and its lines.
FengRaoVerifier.Records := function(text)
    local records, line, number;
    records := [];
    number := 0;
    for line in SplitString(text, "\n") do
        number := number + 1;
        if IsEmpty(records) or not (IsEmpty(line) or line[1] in " \t\r") then
            Add(records, rec(line := number, lines := []));
        fi;
        Add(records[Length(records)].lines, line);
    od;
    while not IsEmpty(records) and IsEmpty(FengRaoVerifier.AllWords(records[Length(records)])) do
        Remove(records);
    od;
    return records;
end;;

# The step with the number `due`. Its proof is what follows its first `skip` words.
FengRaoVerifier.Step := function(record, due)
    local V, words, line, at, numbers;
    V := FengRaoVerifier;
    words := [];
    for line in record.lines do
        Append(words, V.Words(line));
        if Length(words) >= 7 then
            break;
        fi;
    od;
    if IsEmpty(words) or V.Number(words[1], 3 * 10^6) <> due then
        return V.Unreadable(record.line, "expected step ", due);
    fi;
    at := Position([fail, fail, fail, "number", "distance"], Concatenation(words, [""])[2]);
    if at = fail or Length(words) < at + 2 or not words{[at, at + 2]} in [["<=", "witness"], [">=", "tree"]] then
        return V.Unreadable(record.line, "expected `number R` or `distance R M`, then `<= V witness` or `>= V tree`");
    fi;
    numbers := V.Numbers(words{Concatenation([3 .. at - 1], [at + 1])}, record.line);
    if numbers = fail then
        return fail;
    fi;
    return rec(numbers := numbers, isUpper := words[at] = "<=", record := record, skip := at + 2);
end;;

FengRaoVerifier.Read := function(text)
    local V, records, fixed, format, last, generators, ask, r, m, steps, i;
    V := FengRaoVerifier;
    records := V.Records(text);
    # The number that follows just these words in a record, or else fail.
    fixed := function(record, start)
        local words;
        words := V.AllWords(record);
        if Length(words) <> Length(start) + 1 or not StartsWith(words, start) then
            return fail;
        fi;
        return V.Number(Remove(words), 10^9);
    end;
    format := fail;
    if not IsEmpty(records) then
        format := fixed(records[1], ["fengrao", "certificate"]);
    fi;
    if not format in [1, 2] then
        return V.Unreadable(1, "it does not start with `fengrao certificate 1` or `fengrao certificate 2`");
    fi;
    i := PositionProperty(text, char -> IntChar(char) > 127);
    if i <> fail then
        return V.Unreadable(1 + Number(text{[1 .. i]}, char -> char = '\n'), "a certificate is ASCII text");
    fi;
    last := records[Length(records)];
    if Length(records) < 4 or fixed(last, ["end"]) = fail then
        return V.Unreadable(last.line, "the file does not finish with `end` and the number of its steps");
    fi;
    generators := V.AllWords(records[2]);
    if IsEmpty(generators) or Remove(generators, 1) <> "generators" then
        return V.Unreadable(records[2].line, "expected `generators`");
    fi;
    generators := V.Numbers(generators, records[2].line);
    if generators = fail then
        return fail;
    fi;
    ask := V.AllWords(records[3]);
    r := fail;
    m := [];
    if Length(ask) in [3, 5] and ask{[1, 2]} = ["ask", "r"] and (Length(ask) = 3 or ask[4] = "m") then
        r := V.Range(ask[3], 1, 10^18);
        m := List(ask{[5 .. Length(ask)]}, word -> V.Range(word, 0, 4 * 10^18));
    fi;
    if r = fail or fail in m or Product(Concatenation([r], m), ends -> ends[2] - ends[1] + 1) > 10^6 then
        return V.Unreadable(records[3].line, "expected `ask r A..B` or `ask r A..B m C..D`, for a million values at most");
    fi;
    steps := [];
    for i in [1 .. Length(records) - 4] do
        if StartsWith(records[i + 3].lines[1], "end ") then
            return V.Unreadable(records[i + 4].line, "expected nothing after `end`");
        fi;
        steps[i] := V.Step(records[i + 3], i);
        if steps[i] = fail then
            return fail;
        fi;
        steps[i].format := format;
    od;
    if fixed(last, ["end"]) <> Length(steps) then
        return V.Unreadable(last.line, "expected `end ", Length(steps), "`");
    fi;
    return rec(generators := generators, generatorsLine := records[2].line, r := r, m := m, steps := steps);
end;;

#### The semigroup.

FengRaoVerifier.Semigroup := function(generators, line)
    local semigroup, c, apery, small, S;
    if IsEmpty(generators) or not Minimum(generators) in [1 .. 2^15] or Gcd(generators) <> 1 then
        return FengRaoVerifier.Unreadable(line, "the generators must be coprime, and the least from 1 to 32768");
    fi;
    semigroup := NumericalSemigroup(Set(generators));
    # The conductor and the gaps can take NumericalSgps far longer than the Apery set does.
    apery := AperyListOfNumericalSemigroup(semigroup);
    c := Maximum(apery) - Length(apery) + 1;
    if c > 4 * 10^6 or c * Length(generators) > 2^30 then
        return FengRaoVerifier.Unreadable(line, "the conductor is too large");
    fi;
    small := Filtered([0 .. c - 1], z -> z >= apery[z mod Length(apery) + 1]);
    S := rec(semigroup := semigroup, multiplicity := Minimum(generators), c := c, g := c - Length(small));
    # m0, where a number is a distance; and what the distance there adds to the number.
    S.stable := Maximum(2 * c - 1, 0);
    S.offset := S.stable + 1 - 2 * S.g;
    # At c + 1 + z, for z from -c to 3c: whether z is in S, and whether it is not.
    S.inside := BlistList([-c .. 3 * c], small);
    UniteBlist(S.inside, BlistList([-c .. 3 * c], [c .. 3 * c]));
    S.outside := DifferenceBlist(BlistList([-c .. 3 * c], [-c .. 3 * c]), S.inside);
    S.contains := z -> z >= c or z >= 0 and S.inside[c + 1 + z];
    # N(m), and the least element from m up.
    S.below := m -> PositionSorted(small, m) - 1 + Maximum(m - c, 0);
    S.next := function(m)
        if S.below(m) < Length(small) then
            return small[S.below(m) + 1];
        fi;
        return Maximum(m, c);
    end;
    # A set of rows or of columns is a boolean list, with x at place x + 1.
    S.agreeing := x -> S.outside{[c + x + 2 .. 2 * c + x + 1]};
    S.multiples := x -> S.inside{[c + 1 - x .. 2 * c - x]};
    return S;
end;;

#### Claims: delta^r(m) <= value, or >= value. One about E(S, r) is one about delta^r(m0).

FengRaoVerifier.Claim := function(S, step)
    local n;
    n := step.numbers;
    if n[1] < 1 or Length(n) = 3 and n[2] >= S.stable then
        return FengRaoVerifier.Unreadable(step.record.line, "a step needs r >= 1, and a distance step m < 2c - 1");
    elif Length(n) = 2 then
        return rec(r := n[1], m := S.stable, isUpper := step.isUpper, value := n[2] + S.offset);
    fi;
    return rec(r := n[1], m := n[2], isUpper := step.isUpper, value := n[3]);
end;;

# How many elements below m a configuration of this value leaves out of its divisors.
FengRaoVerifier.Spared := {S, claim} -> claim.r + S.below(claim.m) - claim.value;;

# The claim itself and, at m0, its mirror image (Lemma: duality).
FengRaoVerifier.WithDual := function(S, claim)
    local r, spared;
    r := FengRaoVerifier.Spared(S, claim);
    spared := claim.r;
    if not claim.isUpper then
        r := r + 1;
        spared := spared - 1;
    fi;
    if claim.m < S.stable or r < 1 then
        return [claim];
    fi;
    return [claim, rec(r := r, m := claim.m, isUpper := claim.isUpper, value := r + S.below(claim.m) - spared)];
end;;

# Whether the claim shows that delta^r(m) >= value.
FengRaoVerifier.Implies := function(S, claim, r, m, value)
    return not claim.isUpper and ForAny(FengRaoVerifier.WithDual(S, claim), function(known)
        local grown;
        # Lemma: growth.
        grown := known.value + r - known.r;
        if known.m = S.stable then
            # Lemma: the Goppa-like bound.
            return known.r <= r and grown + S.next(m) - S.stable >= value;
        fi;
        # Lemma: monotony.
        return known.r <= r and known.m <= S.next(m) and grown >= value;
    end);
end;;

#### Upper bounds (Lemma: witness).

FengRaoVerifier.Witness := function(S, claim, step)
    local V, line, words, witness, isDivisor;
    V := FengRaoVerifier;
    line := step.record.line;
    words := V.AllWords(step.record);
    witness := V.Numbers(words{[step.skip + 1 .. Length(words)]}, line);
    if witness = fail then
        return fail;
    elif Length(witness) * S.c > 2^30 then
        return V.Unreadable(line, "the witness is too long for this conductor");
    elif not ForAll(witness, a -> claim.m <= a and a < claim.m + S.c and S.contains(a)) then
        return V.Unproved(line, "the witness has a number that is not an element of S in [m, m + c)");
    fi;
    isDivisor := b -> S.contains(b) and ForAny(witness, a -> S.contains(a - b));
    if Number([claim.m .. claim.m + S.c - 1], isDivisor) < claim.r then
        return V.Unproved(line, "the witness has fewer than r divisors from m up");
    elif claim.r + Number([0 .. claim.m - 1], isDivisor) > claim.value then
        return V.Unproved(line, "the witness shows only a higher bound");
    fi;
    return true;
end;;

#### Lower bounds. A node is [rows, columns], and needed is [r, k] (Lemma: the least counterexample).

FengRaoVerifier.Members := set -> ListBlist([0 .. Length(set) - 1], set);;

# Lemma: peeling. Says whether enough rows and columns remain.
FengRaoVerifier.Peel := function(S, node, needed)
    local n, side, turn, set, before, above, top, length, x;
    n := Minimum(S.multiplicity, S.c);
    side := 1;
    turn := 1;
    repeat
        set := node[side];
        before := SizeBlist(set);
        # x + n agrees with no more than x does, so a residue class loses a top part. Its length is
        # found by doubling and halving.
        above := Concatenation(set{[n + 1 .. S.c]}, BlistList([1 .. n], []));
        for top in FengRaoVerifier.Members(DifferenceBlist(set, above)) do
            length := 1;
            while length > 0 do
                x := top - (length - 1) * n;
                if x >= 0 and set[x + 1]
                        and SizeBlist(IntersectionBlist(S.agreeing(x), node[3 - side])) < needed[3 - side] then
                    set{[x + 1, x + 1 + n .. top + 1]} := BlistList([1 .. length], []);
                    top := x - n;
                    length := 2 * length;
                else
                    length := QuoInt(length, 2);
                fi;
            od;
        od;
        if SizeBlist(set) < needed[side] then
            return false;
        fi;
        side := 3 - side;
        turn := turn + 1;
    until turn > 2 and SizeBlist(set) = before;
    return true;
end;;

# Lemma: shared losses, in the words for side 1. Each column has `shares` shares. Each row in turn
# takes up to `quota` of them, from the lowest columns that it disagrees with.
FengRaoVerifier.SharesRefute := function(S, node, needed, side, shares, quota)
    local left, stocked, shortfall, x, lost, wanted, at, given;
    left := ListWithIdenticalEntries(S.c, shares);
    stocked := ShallowCopy(node[3 - side]);
    shortfall := 0;
    for x in FengRaoVerifier.Members(node[side]) do
        lost := DifferenceBlist(stocked, S.agreeing(x));
        wanted := quota;
        at := Position(lost, true);
        while wanted > 0 and at <> fail do
            given := Minimum(wanted, left[at]);
            wanted := wanted - given;
            left[at] := left[at] - given;
            stocked[at] := left[at] > 0;
            at := Position(lost, true, at);
        od;
        shortfall := shortfall + wanted;
    od;
    return needed[side] * quota - shortfall > shares * (SizeBlist(node[3 - side]) - needed[3 - side]);
end;;

# The numbers in a word of a tree, or fail if it is no rule.
FengRaoVerifier.Operands := function(word, format)
    local n;
    n := List(SplitString(word{[2 .. Length(word)]}, ","), digits -> FengRaoVerifier.Number(digits, 10^9));
    if fail in n or word[Length(word)] = ',' or Length(n) > 2
            or not word[1] in [["x", "xo"][format], "arc", "wdst"][Length(n) + 1] then
        return fail;
    fi;
    return n;
end;;

# Applies one rule to a node. Returns its children, last first, or else the cause as a string.
FengRaoVerifier.Children := function(S, claim, earlier, node, letter, n)
    local V, needed, liesBelow, side, taken;
    V := FengRaoVerifier;
    needed := [claim.r, V.Spared(S, claim) + 1];
    if letter in "awd" and not n[Length(n)] in [1 .. Length(earlier)] then
        return "it cites a step that is not proved before this one";
    fi;
    # Lemma: Russian doll. The j-th row lies below x, if delta^(r - j + 1)(m + x) >= value.
    liesBelow := {j, x, step} -> V.Implies(S, earlier[step], claim.r - j + 1, claim.m + x, claim.value);

    if letter = 'o' and claim.m = S.stable then
        # Lemma: column 0.
        return [[IntersectionBlist(node[1], S.agreeing(0)), node[2]]];
    elif letter = 'o' then
        return "it is only for numbers";
    elif letter = 'a' and liesBelow(1, 1, n[1]) then
        return [[node[1], IntersectionBlist(node[2], S.agreeing(0))]];
    elif letter = 'w' and liesBelow(claim.r, n[1], n[2]) then
        return [[IntersectionBlist(node[1], BlistList([1 .. S.c], [1 .. Minimum(n[1], S.c)])), node[2]]];
    elif letter in "rc" then
        # Lemma: closure. Either x is taken, or nothing in x + S is.
        side := Position("rc", letter);
        if not V.Peel(S, node, needed) or n[1] >= S.c or not node[side][n[1] + 1] then
            return "peeling has dropped it, or has closed the node";
        fi;
        taken := List(node, ShallowCopy);
        IntersectBlist(taken[3 - side], S.agreeing(n[1]));
        if taken = node then
            return "it agrees with all, so the branch gains nothing";
        fi;
        SubtractBlist(node[side], S.multiples(n[1]));
        return [node, taken];
    elif letter in "xdst" and not V.Peel(S, node, needed) then
        return [];
    elif letter = 'x' then
        return "enough rows and columns remain";
    elif letter in "st" then
        if V.SharesRefute(S, node, needed, Position("st", letter), n[1], n[2]) then
            return [];
        fi;
        return "the shares do not rule out a counterexample";
    elif letter = 'd' and n[1] in [1 .. claim.r] and liesBelow(n[1], V.Members(node[1])[n[1]], n[2]) then
        return [];
    fi;
    return "the step that it cites does not give the bound needed";
end;;

FengRaoVerifier.Tree := function(S, claim, earlier, step)
    local V, set, root, open, line, last, text, skip, word, shown, operands, children;
    V := FengRaoVerifier;
    if V.Spared(S, claim) < 0 then
        return V.Unproved(step.record.line, "the r elements next to m refute this claim");
    fi;
    # Rows and columns from c on agree with nothing.
    set := test -> BlistList([0 .. S.c - 1], Filtered([0 .. S.c - 1], test));
    root := [set(x -> S.contains(claim.m + x)), set(y -> S.contains(claim.m - 1 - y))];
    if claim.m = S.stable then
        # Lemma: shift. Row 0 is in the counterexample.
        IntersectBlist(root[2], S.agreeing(0));
    fi;
    open := [root];
    last := step.record.line;
    line := step.record.line - 1;
    skip := step.skip;
    for text in step.record.lines do
        line := line + 1;
        for word in V.Words(text) do
            skip := skip - 1;
            if skip >= 0 then
                continue;
            fi;
            shown := {} -> ViewString(word{[1 .. Minimum(Length(word), 40)]});
            operands := V.Operands(word, step.format);
            if operands = fail then
                return V.Unreadable(line, shown(), " is no rule");
            elif IsEmpty(open) then
                return V.Unproved(line, "the tree is already complete");
            fi;
            children := V.Children(S, claim, earlier, Remove(open), word[1], operands);
            if not IsEmpty(children) and IsString(children) then
                return V.Unproved(line, shown(), " fails: ", children);
            fi;
            Append(open, children);
            last := line;
            if Length(open) * S.c > 2^28 then
                return V.Unreadable(line, "the tree is too deep for this conductor");
            fi;
        od;
    od;
    if not IsEmpty(open) then
        return V.Unproved(last, "a subtree is missing");
    fi;
    return true;
end;;

#### The bounds on each value asked.

# Lemmas: growth and monotony. delta^r(m) - r never falls as r or N(m) rises. So a lower bound on it
# holds for all greater r and N(m), and an upper bound for all smaller ones.
FengRaoVerifier.Spread := function(S, claims, rs, ms)
    local first, height, width, lower, upper, claim, i, j, p, q;
    first := S.below(ms[1]);
    height := rs[2] - rs[1] + 1;
    width := S.below(ms[2]) - first + 1;
    lower := List([1 .. height], i -> ListWithIdenticalEntries(width, 0));
    upper := List([1 .. height], i -> ListWithIdenticalEntries(width, infinity));
    for claim in claims do
        i := claim.r - rs[1] + 1;
        j := S.below(claim.m) - first + 1;
        p := Maximum(1, Minimum(i, height));
        q := Maximum(1, Minimum(j, width));
        if not claim.isUpper and i <= height and j <= width then
            lower[p][q] := Maximum(lower[p][q], claim.value - claim.r);
        elif claim.isUpper and i >= 1 and j >= 1 then
            upper[p][q] := Minimum(upper[p][q], claim.value - claim.r);
        fi;
    od;
    for i in [1 .. height] do
        for j in [1 .. width] do
            lower[i][j] := Maximum(lower[i][j], lower[Maximum(i - 1, 1)][j], lower[i][Maximum(j - 1, 1)]);
            p := height + 1 - i;
            q := width + 1 - j;
            upper[p][q] := Minimum(upper[p][q], upper[Minimum(p + 1, height)][q], upper[p][Minimum(q + 1, width)]);
        od;
    od;
    return function(r, m)
        local i, j;
        # Lemma: plain bounds. r <= delta^r(m) <= r + N(m), with equality on the right for r > g.
        if r > S.g then
            return r + [S.below(m), S.below(m)];
        fi;
        i := r - rs[1] + 1;
        j := S.below(m) - first + 1;
        return r + [lower[i][j], Minimum(upper[i][j], S.below(m))];
    end;
end;;

FengRaoVerifier.Table := function(S, certificate, claims)
    local V, known, rs, ms, numbers, distances, proved, r, m, bounds, stable, entry;
    V := FengRaoVerifier;
    known := Concatenation(List(claims, claim -> V.WithDual(S, claim)));
    rs := certificate.r;
    ms := Concatenation(certificate.m, [[S.stable, S.stable]])[1];
    numbers := V.Spread(S, Filtered(known, claim -> claim.m = S.stable), rs, [S.stable, S.stable]);
    distances := V.Spread(S, Filtered(known, claim -> claim.m < S.stable), rs, ms);
    proved := rec(generators := certificate.generators, semigroup := S.semigroup, values := [], bounds := []);
    for r in rs[1] + [0 .. rs[2] - rs[1]] do
        for m in List([0 .. ms[2] - ms[1]], i -> ms[1] + i) do
            # Lemma: the Goppa-like bound, which is an equation from m0 on.
            bounds := distances(r, m);
            stable := numbers(r, S.stable);
            bounds := [Maximum(bounds[1], stable[1] + S.next(m) - S.stable),
                       Minimum(bounds[2], stable[2] + Maximum(m - S.stable, 0))];
            entry := rec(r := r, m := m);
            if IsEmpty(certificate.m) then
                entry := rec(r := r);
                bounds := [Maximum(bounds[1] - S.offset, 0), bounds[2] - S.offset];
            fi;
            if bounds[1] = bounds[2] then
                entry.value := bounds[1];
                Add(proved.values, entry);
            else
                entry.lower := bounds[1];
                entry.upper := bounds[2];
                Add(proved.bounds, entry);
            fi;
        od;
    od;
    proved.complete := IsEmpty(proved.bounds);
    return proved;
end;;

FengRaoVerifier.Check := function(path)
    local V, text, certificate, S, stated, claims, step, claim;
    V := FengRaoVerifier;
    text := V.Text(path);
    if text = fail then
        return fail;
    fi;
    certificate := V.Read(text);
    if certificate = fail then
        return fail;
    fi;
    S := V.Semigroup(certificate.generators, certificate.generatorsLine);
    if S = fail then
        return fail;
    fi;
    stated := [];
    for step in certificate.steps do
        Add(stated, V.Claim(S, step));
        if stated[Length(stated)] = fail then
            return fail;
        fi;
    od;
    # A claim joins the list, where later steps may cite it, only once it is checked.
    claims := [];
    for step in certificate.steps do
        claim := stated[Length(claims) + 1];
        if claim.isUpper and V.Witness(S, claim, step) = fail
                or not claim.isUpper and V.Tree(S, claim, claims, step) = fail then
            return fail;
        fi;
        Add(claims, claim);
    od;
    return V.Table(S, certificate, claims);
end;;

FengRaoVerify := function(path)
    local proved;
    if not IsString(path) then
        ErrorNoReturn("FengRaoVerify: <path> must be the name of a file, as a string");
    fi;
    FengRaoRefusal := fail;
    proved := FengRaoVerifier.Check(path);
    if proved = fail then
        Print(path, ":", FengRaoRefusal.line, ": ", FengRaoRefusal.cause, "\n");
    fi;
    return proved;
end;;
