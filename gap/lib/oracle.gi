# The calls to the oracle. They turn arguments into requests and replies into results, and compute nothing.

FengRaoCalls := rec();;

# To GAP, the empty list is a string too.
FengRaoCalls.IsText := x -> IsStringRep(x) or IsString(x) and not IsEmpty(x);;
FengRaoCalls.IsSemigroup := s -> IsNumericalSemigroup(s) or FengRaoCalls.IsText(s);;

# The result of `work` for a semigroup, or the list of its results for a list of them.
FengRaoCalls.ForEach := function(s, work)
    if FengRaoCalls.IsSemigroup(s) then
        return work(s);
    elif IsDenseList(s) and ForAll(s, FengRaoCalls.IsSemigroup) then
        return List(s, work);
    fi;
    ErrorNoReturn("the first argument must be a numerical semigroup, a string that names one, or a list of these");
end;;

# The keys of a request, from the arguments r[, m][, options]. `counts` says how many of r and m there may be.
FengRaoCalls.Question := function(arguments, counts, usage)
    local question, count, key, i, range;
    question := rec();
    count := Length(arguments);
    if count > 0 and IsRecord(arguments[count]) then
        question := ShallowCopy(arguments[count]);
        count := count - 1;
        for key in Intersection(RecNames(question), ["generators", "id", "m", "op", "protocol", "r", "semigroup"]) do
            ErrorNoReturn("`", key, "` is not an option; usage: ", usage);
        od;
    fi;
    if not count in counts then
        ErrorNoReturn("usage: ", usage);
    fi;
    for i in [1 .. count] do
        range := arguments[i];
        if not (IsInt(range) or FengRaoCalls.IsText(range)
                or IsDenseList(range) and Length(range) <= 10^6 and ForAll(range, IsInt)) then
            ErrorNoReturn("r and m must be integers, lists of at most a million integers, or strings such as \"1..g\"");
        fi;
        question.(["r", "m"][i]) := range;
    od;
    return question;
end;;

FengRaoCalls.AsksNothing := question -> ForAny(["r", "m"],
    key -> IsBound(question.(key)) and question.(key) = [] and not IsStringRep(question.(key)));;

FengRaoCalls.Ask := function(op, s, question)
    local request;
    request := ShallowCopy(question);
    request.op := op;
    if IsNumericalSemigroup(s) then
        request.generators := FengRaoGenerators(s);
    else
        request.semigroup := s;
    fi;
    return FengRaoServer.Ask(request);
end;;

# The whole reply, as a result.
FengRaoCalls.Record := function(op, s, question)
    local reply;
    reply := FengRaoCalls.Ask(op, s, question);
    Unbind(reply.id);
    return reply;
end;;

# For each semigroup, what `read` takes from the reply about its numbers or distances.
FengRaoCalls.Values := function(s, question, read)
    local op;
    op := "number";
    if IsBound(question.m) then
        op := "distance";
    fi;
    return FengRaoCalls.ForEach(s, function(s)
        if FengRaoCalls.AsksNothing(question) then
            return [];
        fi;
        return read(FengRaoCalls.Ask(op, s, question));
    end);
end;;

# Reads the key `one` or the key `many`. A fail in place of a value could pass for a counterexample, so it is an error.
FengRaoCalls.Proved := {one, many} -> function(reply)
    if IsBound(reply.value) then
        return reply.(one);
    elif IsBound(reply.values) and not fail in reply.values then
        return reply.(many);
    fi;
    ErrorNoReturn("fengrao has not proved every value (", reply.reason, "); FengRaoOracleBounds gives what is known");
end;;

FengRaoOracleNumber := {s, arguments...} -> FengRaoCalls.Values(s,
    FengRaoCalls.Question(arguments, [1], "FengRaoOracleNumber(s, r[, options])"),
    FengRaoCalls.Proved("value", "values"));;

FengRaoOracleDistance := {s, arguments...} -> FengRaoCalls.Values(s,
    FengRaoCalls.Question(arguments, [2], "FengRaoOracleDistance(s, r, m[, options])"),
    FengRaoCalls.Proved("value", "values"));;

FengRaoOracleWitness := function(s, arguments...)
    local question;
    question := FengRaoCalls.Question(arguments, [1, 2], "FengRaoOracleWitness(s, r[, m][, options])");
    question.witness := true;
    return FengRaoCalls.Values(s, question, FengRaoCalls.Proved("witness", "witnesses"));
end;;

FengRaoOracleBounds := {s, arguments...} -> FengRaoCalls.Values(s,
    FengRaoCalls.Question(arguments, [1, 2], "FengRaoOracleBounds(s, r[, m][, options])"),
    function(reply)
        if IsBound(reply.value) then
            return rec(lower := reply.value, upper := reply.value);
        elif not IsBound(reply.values) then
            return rec(lower := reply.lower, upper := reply.upper);
        elif not fail in reply.values then
            return List(reply.values, value -> rec(lower := value, upper := value));
        fi;
        return ListN(reply.lower, reply.upper, {lower, upper} -> rec(lower := lower, upper := upper));
    end);;

FengRaoOracleTable := function(s, arguments...)
    local question;
    question := FengRaoCalls.Question(arguments, [1, 2], "FengRaoOracleTable(s, r[, m][, options])");
    return FengRaoCalls.ForEach(s, function(s)
        if FengRaoCalls.AsksNothing(question) then
            return [];
        fi;
        return FengRaoCalls.Ask("table", s, question).rows;
    end);
end;;

FengRaoOraclePlot := function(s, arguments...)
    local question;
    question := FengRaoCalls.Question(arguments, [1, 2], "FengRaoOraclePlot(s, r[, m][, options])");
    question.plot := true;
    return FengRaoCalls.ForEach(s, s -> FengRaoCalls.Ask("table", s, question).plot);
end;;

FengRaoOracleCodeBounds := function(s, arguments...)
    local question;
    question := FengRaoCalls.Question(arguments, [1, 2], "FengRaoOracleCodeBounds(s, r[, m][, options])");
    return FengRaoCalls.ForEach(s, s -> FengRaoCalls.Record("bounds", s, question));
end;;

FengRaoOracleInfo := function(s, arguments...)
    local question;
    question := FengRaoCalls.Question(arguments, [0], "FengRaoOracleInfo(s[, options])");
    return FengRaoCalls.ForEach(s, s -> FengRaoCalls.Record("info", s, question));
end;;

FengRaoOracleSemigroup := s -> FengRaoCalls.ForEach(s, function(s)
    local generators;
    generators := FengRaoCalls.Ask("info", s, rec(show := "generators")).generators;
    if generators = fail then
        ErrorNoReturn("fengrao: the semigroup has too many generators to list");
    fi;
    return NumericalSemigroup(generators);
end);;

FengRaoOracleSemigroups := function(arguments...)
    local request, key, range;
    request := FengRaoCalls.Question(arguments, [0], "FengRaoOracleSemigroups(options)");
    for key in Intersection(RecNames(request), ["embedding_dimension", "frobenius", "genus", "multiplicity"]) do
        range := request.(key);
        if not (IsInt(range) or FengRaoCalls.IsText(range)) then
            if not IsRange(range) or IsEmpty(range) or Last(range) - range[1] + 1 <> Length(range) then
                ErrorNoReturn("`", key, "` must be an integer, or a range such as [1 .. 10]");
            fi;
            request.(key) := FengRaoJoin([range[1], Last(range)], "..");
        fi;
    od;
    request.op := "semigroups";
    return List(FengRaoServer.Ask(request).semigroups, NumericalSemigroup);
end;;

# A certificate is about one range, so a list stands for the least range that holds it.
FengRaoCalls.Cover := function(key, list)
    local range;
    if IsInt(list) or FengRaoCalls.IsText(list) then
        return list;
    elif IsEmpty(list) or Minimum(list) < 0 or key = "r" and 0 in list then
        ErrorNoReturn("a certificate needs at least one value, with r from 1 and m from 0");
    fi;
    range := FengRaoJoin([Minimum(list), Maximum(list)], "..");
    if Length(Set(list)) <= Maximum(list) - Minimum(list) then
        Info(InfoWarning, 1, "fengrao: the certificate is for all of ", key, " = ", range);
    fi;
    return range;
end;;

FengRaoCalls.Certify := function(s, question, path)
    local reply;
    # GAP may have changed its folder since the server started.
    question.path := UserHomeExpand(path);
    if not StartsWith(question.path, "/") then
        question.path := Concatenation(Filename(DirectoryCurrent(), ""), question.path);
    fi;
    reply := FengRaoCalls.Ask("certify", s, question);
    if not reply.complete then
        Info(InfoWarning, 1, "fengrao: the certificate does not prove every value (", reply.reason, ")");
    fi;
    return reply.complete;
end;;

FengRaoOracleCertify := function(s, arguments...)
    local usage, at, path, question, key;
    usage := "FengRaoOracleCertify(s, r[, m], path[, options]), with a list of different paths for a list of semigroups";
    at := Length(arguments);
    if at > 0 and IsRecord(arguments[at]) then
        at := at - 1;
    fi;
    if at < 2 then
        ErrorNoReturn("usage: ", usage);
    fi;
    path := Remove(arguments, at);
    question := FengRaoCalls.Question(arguments, [1, 2], usage);
    for key in Intersection(RecNames(question), ["m", "r"]) do
        question.(key) := FengRaoCalls.Cover(key, question.(key));
    od;
    s := FengRaoCalls.ForEach(s, IdFunc);
    if FengRaoCalls.IsSemigroup(s) then
        if FengRaoCalls.IsText(path) then
            return FengRaoCalls.Certify(s, question, path);
        fi;
    elif IsDenseList(path) and ForAll(path, FengRaoCalls.IsText) and IsDuplicateFree(path) and Length(path) = Length(s) then
        return ListN(s, path, {s, path} -> FengRaoCalls.Certify(s, question, path));
    fi;
    ErrorNoReturn("usage: ", usage);
end;;

# The script fengrao.g has always had these two. `ranges` is [r] or [r, m].

FengRaoOracleValues := {s, ranges} -> CallFuncList(
    [FengRaoOracleNumber, FengRaoOracleDistance][Length(ranges)], Concatenation([s], ranges));;

# A column of the table, with each cell as a list of integers.
FengRaoOracleColumn := {s, ranges, column} -> List(
    CallFuncList(FengRaoOracleTable, Concatenation([s], ranges, [rec(witness := column = "witness")])),
    row -> Flat([row.(column)]));;
