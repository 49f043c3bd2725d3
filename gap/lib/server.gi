# Holds one `fengrao serve` process, and exchanges lines with it. docs/reference/serve.md has the protocol.
#
# The process is busy until a call has read the whole of its reply. A call that finds it busy ends it
# and starts another. So no call reads the reply to another, even from a break loop.

if not IsBound(FengRaoOracleProgram) then
    FengRaoOracleProgram := "fengrao";
fi;

# A second reading keeps the process.
if not IsBound(FengRaoServer) then
    FengRaoServer := rec(lastId := 0);
    # A saved workspace has the stream, but not the process.
    CallAndInstallPostRestore(function()
        FengRaoServer.child := fail;
    end);
fi;

# A bare name is sought where `make` puts the command, and then on the PATH.
FengRaoServer.Program := function()
    local program, folders;
    program := FengRaoOracleProgram;
    if IsString(program) and not '/' in program then
        folders := DirectoriesSystemPrograms();
        if IsBound(GAPInfo.PackagesLoaded.fengrao) then
            folders := Concatenation(DirectoriesPackageLibrary("fengrao", "bin"), folders);
        fi;
        program := First(List(folders, folder -> Filename(folder, program)),
                         path -> IsExecutableFile(path) = true and not IsDirectoryPath(path));
        if program = fail then
            program := Concatenation("./", FengRaoOracleProgram);
        fi;
    fi;
    if not IsString(program) or IsExecutableFile(program) <> true or IsDirectoryPath(program) then
        ErrorNoReturn("fengrao was not found: put it on the PATH, or set FengRaoOracleProgram");
    fi;
    return UserHomeExpand(program);
end;;

# Only the IO package can fork GAP, and a fork must leave its parent's process alone.
FengRaoServer.Owner := function()
    if IsBoundGlobal("IO_getpid") then
        return ValueGlobal("IO_getpid")();
    fi;
    return fail;
end;;

FengRaoServer.HasEnded := child -> IsClosedStream(child.stream) or IsEndOfStream(child.stream);;

FengRaoServer.Stop := function()
    local child;
    child := FengRaoServer.child;
    FengRaoServer.child := fail;
    if child <> fail and child.owner = FengRaoServer.Owner() then
        CloseStream(child.stream);
    fi;
end;;

# The process, if it is idle and still the right one, or else a new one. It is then busy.
FengRaoServer.Take := function()
    local child, program, stream;
    child := FengRaoServer.child;
    if child <> fail and not child.isBusy and child.program = FengRaoOracleProgram
            and child.owner = FengRaoServer.Owner() and not FengRaoServer.HasEnded(child) then
        child.isBusy := true;
        child.mayBeDying := true;
        return child;
    fi;
    FengRaoServer.Stop();
    program := FengRaoServer.Program();
    stream := InputOutputLocalProcess(DirectoryCurrent(), program, ["serve"]);
    if stream = fail then
        ErrorNoReturn(program, " cannot be started");
    fi;
    FengRaoServer.child := rec(stream := stream, program := Immutable(FengRaoOracleProgram),
                               owner := FengRaoServer.Owner(), isBusy := true, mayBeDying := false);
    return FengRaoServer.child;
end;;

# The line in reply, or fail if the process has ended.
FengRaoServer.Exchange := function(child, line)
    local descriptor, reply, ready, more;
    descriptor := FileDescriptorOfStream(child.stream);
    if FengRaoServer.HasEnded(child) or WriteAll(child.stream, line) = fail then
        return fail;
    fi;
    reply := "";
    while Length(reply) = 0 or reply[Length(reply)] <> '\n' do
        # GAP would not heed Ctrl-C in a read that blocks.
        ready := UNIXSelect([descriptor], [], [], 0, 200000);
        if FengRaoServer.HasEnded(child) then
            return fail;
        elif ready = 0 then
            child.mayBeDying := false;
        elif ready > 0 then
            more := ReadAll(child.stream, 4096);
            if more = fail then
                return fail;
            fi;
            Append(reply, more);
        fi;
    od;
    return reply;
end;;

# The reply to a request, both as records. Its warnings are shown, and its error is raised.
FengRaoServer.Ask := function(request)
    local line, child, errors, reply, warning;
    FengRaoServer.lastId := FengRaoServer.lastId + 1;
    request.id := FengRaoServer.lastId;
    request.protocol := 1;
    line := FengRaoJson.Write(request);
    # GAP's terminal would swallow this byte, and the server refuses all others that are not UTF-8.
    # As a literal, it would crash GAP 4.12.
    if CharInt(255) in line then
        ErrorNoReturn("fengrao takes only text in UTF-8");
    fi;
    Add(line, '\n');
    repeat
        child := FengRaoServer.Take();
        errors := ErrorCount();
        reply := FengRaoServer.Exchange(child, line);
        # Ask again if Ctrl-C ended the process and the user chose to go on, or if it was killed just before.
    until reply <> fail or ErrorCount() = errors and not child.mayBeDying;
    if reply = fail then
        ErrorNoReturn("`", FengRaoOracleProgram, " serve` ended without an answer: it was killed, ",
                      "or is of a release that cannot serve");
    fi;
    reply := FengRaoJson.Read(reply);
    # The id is null if the server could not read the request.
    if not (IsRecord(reply) and IsBound(reply.id)
            and (reply.id = request.id or reply.id = fail and IsBound(reply.error))) then
        ErrorNoReturn("fengrao sent a reply to another request");
    fi;
    child.isBusy := false;
    if IsBound(reply.warnings) then
        for warning in reply.warnings do
            Info(InfoWarning, 1, "fengrao: ", warning);
        od;
    fi;
    if IsBound(reply.error) then
        ErrorNoReturn("fengrao: ", reply.error);
    fi;
    return reply;
end;;
