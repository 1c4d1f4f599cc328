# Builds nlhost in the current folder: make -f PATH/Makefile [CC=mips-linux-gnu-gcc] [LDFLAGS=-static]

HERE := $(dir $(lastword $(MAKEFILE_LIST)))
CFLAGS ?= -Os
# Where wabt keeps wasm-rt-impl.c, and wasm-rt.h.
WASM_RT ?= /usr/share/wabt/wasm2c
WASM_RT_HEADER ?= /usr/include/wasm-rt.h

nlhost: main.o host.o engine.o
	$(CC) $(LDFLAGS) $^ -lm -o $@

core.c: $(HERE)../generated/core.wasm
	wasm2c $< --module-name core --output $@

# A copy, as a cross compiler must not search the build machine's headers.
wasm-rt.h: $(WASM_RT_HEADER)
	cp $< $@

%.o: $(HERE)%.c $(HERE)host.h core.c wasm-rt.h
	$(CC) $(CFLAGS) -I. -isystem $(WASM_RT) -c $< -o $@
