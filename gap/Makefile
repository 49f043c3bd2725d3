# `make` puts the command in bin/, from the source that ./configure chose.
# `make doc` and `make check` run GAP, which may be given as in GAP='gap -A'.
GAP ?= gap

all: config.program
	@program=$$(cat config.program); case $$program in \
	    '') ;; \
	    cargo) rm -f bin/fengrao && cargo install --locked --no-track --path .. --root . ;; \
	    *) mkdir -p bin && ln -sf "$$program" bin/fengrao ;; \
	esac

config.program:
	./configure

doc:
	$(GAP) -q --quitonbreak makedoc.g </dev/null

check: all
	$(GAP) -q --quitonbreak -c 'SetPackagePath("fengrao", ".");' tst/testall.g </dev/null

clean:
	rm -f bin/fengrao

.PHONY: all doc check clean
