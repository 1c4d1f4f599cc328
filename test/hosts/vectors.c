// Reads one case a line, with tabs between its fields, and prints one line for each: the answer, or `fault N`.
//
//   walk    [big-]messages|attributes  HEX      offset:length:type:flags ...
//   encode  TABLES  OPERATION  do|dump  JSON    HEX
//   decode  TABLES  OPERATION  do|dump  HEX...  JSON
//   build   LAYOUT  VALUES                      HEX
//   parse   LAYOUT  HEX                         VALUES
//
// TABLES is a path, or `big:` and a path for tables that the host makes big-endian.
// LAYOUT is `WORD_BYTES le|be WORD_COUNT`, then `WORD:SHIFT:BITS:u|s` for each field.

#define _GNU_SOURCE
#include <errno.h>
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host.h"

enum { FAMILY_ID = 32, FLAGS = 1, SEQUENCE = 7, MOST_FIELDS = 1024 };

/** What is left of the case's line. */
static char *rest;
/** Gathers the answer, which a later fault replaces. */
static FILE *answer;

static char *next_field(void) {
  if (!rest) die("a case lacks a field");
  return strsep(&rest, "\t");
}

static int hex_digit(char digit) {
  const char *digits = "0123456789abcdef", *found = strchr(digits, digit | 0x20);
  if (!found) die("%c is not a hex digit", digit);
  return found - digits;
}

static uint32_t take_bytes(uint32_t *length) {
  const char *hex = next_field();
  if (strlen(hex) % 2) die("an odd number of hex digits");
  *length = strlen(hex) / 2;
  uint32_t address = allocate(*length);
  for (uint32_t index = 0; index < *length; index++, hex += 2) {
    core_store(address + index, 1, hex_digit(hex[0]) << 4 | hex_digit(hex[1]));
  }
  return address;
}

static void put_hex(uint32_t address, uint32_t length) {
  for (uint32_t index = 0; index < length; index++) fprintf(answer, "%02x", (unsigned)core_load(address + index, 1));
}

static uint32_t walk(void) {
  const char *what = next_field();
  bool of_messages = strstr(what, "messages"), is_big_endian = strstr(what, "big-");
  uint32_t length, bytes = take_bytes(&length);
  uint32_t fault = is_big_endian ? CORE(walk_big_endian, bytes, length, of_messages)
                                 : CORE(walk, bytes, length, of_messages);
  uint32_t end = RESULT(output) + RESULT(output_length);
  for (uint32_t at = RESULT(output); !fault && at < end; at += sizeof(struct nlwasm_span)) {
    fprintf(answer, "%" PRIu64 ":%" PRIu64 ":%" PRIu64 ":%" PRIu64 " ", CORE_GET(at, span, offset),
            CORE_GET(at, span, length), CORE_GET(at, span, type), CORE_GET(at, span, flags));
  }
  CORE(release, bytes);
  return fault;
}

static uint32_t encode(uint32_t tables, uint32_t operation, bool is_dump) {
  const char *text = next_field();
  uint32_t length = strlen(text), json = copy_in(text, length);
  uint32_t options = is_dump ? NLWASM_WRITE_DUMP : 0;
  uint32_t fault = CORE(encode, tables, operation, options, FAMILY_ID, FLAGS, SEQUENCE, json, length);
  if (!fault) put_hex(RESULT(output), RESULT(output_length));
  CORE(release, json);
  return fault;
}

static uint32_t decode(uint32_t tables, uint32_t operation, bool is_dump) {
  uint32_t options = NLWASM_READ_JSON | NLWASM_READ_UNFILTERED | (is_dump ? NLWASM_READ_DUMP | NLWASM_READ_JOIN : 0);
  uint32_t reader = CORE(reader_open, tables, options, 0);
  uint32_t fault = CORE(reader_expect, reader, operation, SEQUENCE);
  while (rest && !fault) {
    uint32_t length, datagram = take_bytes(&length);
    fault = CORE(reader_feed, reader, datagram, length);
    char *json = copy_out(RESULT(output), RESULT(output_length));
    fputs(json, answer);
    free(json);
    CORE(release, datagram);
  }
  CORE(reader_close, reader);
  return fault;
}

static uint32_t with_operation(uint32_t (*job)(uint32_t tables, uint32_t operation, bool is_dump)) {
  const char *path = next_field();
  bool is_big_endian = strncmp(path, "big:", 4) == 0;
  uint32_t tables, fault = load_tables(is_big_endian ? path + 4 : path, &tables);
  if (!fault && is_big_endian) fault = CORE(make_tables_big_endian, tables, CORE_GET(tables, tables, length));
  if (!fault) {
    uint32_t operation = find_operation(tables, next_field());
    fault = job(tables, operation, strcmp(next_field(), "dump") == 0);
  }
  CORE(release, tables);
  return fault;
}

/** One descriptor in the core's memory, with a column of one 64-bit value for each field. */
struct descriptor {
  uint32_t layout, size, field_count, columns, values;
  /** Where each field of the case lies in the layout, which the core wants in the order of the words. */
  uint32_t places[MOST_FIELDS];
};

static uint32_t column_of(const struct descriptor *descriptor, uint32_t field) {
  return descriptor->columns + descriptor->places[field] * sizeof(struct nlwasm_descriptor_column);
}

static uint32_t take_layout(struct descriptor *descriptor) {
  struct nlwasm_descriptor_field fields[MOST_FIELDS];
  const char *text = next_field();
  unsigned width, words, word, shift, bits, count = 0;
  char order[3], sign;
  int used;
  if (sscanf(text, "%u %2s %u%n", &width, order, &words, &used) != 3) die("a layout starts badly: %s", text);
  for (text += used; sscanf(text, "%u:%u:%u:%c%n", &word, &shift, &bits, &sign, &used) == 4; text += used) {
    if (count == MOST_FIELDS) die("a layout has more than %d fields", MOST_FIELDS);
    uint64_t mask = bits && shift + bits <= 64 ? UINT64_MAX >> (64 - bits) << shift : 0;
    fields[count++] = (struct nlwasm_descriptor_field){mask, word * width, width, order[0] == 'b', sign == 's'};
  }
  if (text[strspn(text, " ")]) die("a layout has a bad field: %s", text);

  size_t length = sizeof(struct nlwasm_descriptor_layout) + count * sizeof *fields;
  descriptor->layout = allocate(length);
  descriptor->columns = allocate(count * sizeof(struct nlwasm_descriptor_column));
  descriptor->values = allocate(count * sizeof(uint64_t));
  CORE_SET(descriptor->layout, descriptor_layout, size, descriptor->size = width * words);
  CORE_SET(descriptor->layout, descriptor_layout, field_count, descriptor->field_count = count);
  for (unsigned index = 0; index < count; index++) {
    uint32_t place = 0;
    for (unsigned other = 0; other < count; other++) {
      place += fields[other].offset < fields[index].offset ||
               (fields[other].offset == fields[index].offset && other < index);
    }
    descriptor->places[index] = place;
    uint32_t field = descriptor->layout + sizeof(struct nlwasm_descriptor_layout) + place * sizeof *fields;
    CORE_SET(field, descriptor_field, mask, fields[index].mask);
    CORE_SET(field, descriptor_field, offset, fields[index].offset);
    CORE_SET(field, descriptor_field, width, fields[index].width);
    CORE_SET(field, descriptor_field, is_big_endian, fields[index].is_big_endian);
    CORE_SET(field, descriptor_field, is_signed, fields[index].is_signed);
    uint32_t column = column_of(descriptor, index);
    CORE_SET(column, descriptor_column, address, descriptor->values + index * 8);
    CORE_SET(column, descriptor_column, width, 8);
    CORE_SET(column, descriptor_column, is_signed, fields[index].is_signed);
  }
  return CORE(check_descriptor_layout, descriptor->layout, length);
}

static uint32_t build(const struct descriptor *descriptor) {
  char *text = next_field(), *end;
  for (uint32_t index = 0; index < descriptor->field_count; index++, text = end) {
    // The column takes the value's own sign, so that the core judges whether it fits.
    bool is_negative = text[strspn(text, " ")] == '-';
    CORE_SET(column_of(descriptor, index), descriptor_column, is_signed, is_negative);
    errno = 0;
    uint64_t value = is_negative ? (uint64_t)strtoll(text, &end, 10) : strtoull(text, &end, 10);
    core_store(descriptor->values + index * 8, 8, value);
    if (end == text) die("a case lacks a value");
    if (errno == ERANGE) return NLWASM_FAULT_POLICY;
  }
  uint32_t target = allocate(descriptor->size);
  uint32_t fault = CORE(build_descriptors, descriptor->layout, descriptor->columns, 1, target);
  if (!fault) put_hex(target, descriptor->size);
  CORE(release, target);
  return fault;
}

static uint32_t parse(const struct descriptor *descriptor) {
  uint32_t length, source = take_bytes(&length);
  if (length < descriptor->size) die("a descriptor of %u bytes was given %u", descriptor->size, length);
  uint32_t fault = CORE(parse_descriptors, descriptor->layout, descriptor->columns, 1, source);
  for (uint32_t index = 0; !fault && index < descriptor->field_count; index++) {
    bool is_signed = CORE_GET(column_of(descriptor, index), descriptor_column, is_signed);
    fprintf(answer, is_signed ? "%" PRId64 " " : "%" PRIu64 " ", core_load(descriptor->values + index * 8, 8));
  }
  CORE(release, source);
  return fault;
}

static uint32_t with_descriptor(uint32_t (*job)(const struct descriptor *)) {
  struct descriptor descriptor;
  uint32_t fault = take_layout(&descriptor);
  if (!fault) fault = job(&descriptor);
  CORE(release, descriptor.layout);
  CORE(release, descriptor.columns);
  CORE(release, descriptor.values);
  return fault;
}

static uint32_t run_case(void) {
  const char *job = next_field();
  if (strcmp(job, "walk") == 0) return walk();
  if (strcmp(job, "encode") == 0) return with_operation(encode);
  if (strcmp(job, "decode") == 0) return with_operation(decode);
  if (strcmp(job, "build") == 0) return with_descriptor(build);
  if (strcmp(job, "parse") == 0) return with_descriptor(parse);
  die("there is no job %s", job);
}

static void print_as_line(const char *text, size_t length) {
  while (length && (text[length - 1] == ' ' || text[length - 1] == '\n')) length--;
  for (size_t index = 0; index < length; index++) putchar(text[index] == '\n' ? ' ' : text[index]);
  putchar('\n');
}

int main(void) {
  start_core();
  char *line = NULL;
  size_t room = 0;
  while (getline(&line, &room, stdin) > 0) {
    char *text;
    size_t length;
    line[strcspn(line, "\n")] = '\0';
    rest = line;
    answer = open_memstream(&text, &length);
    if (!answer) die("no memory for an answer");
    uint32_t fault = run_case();
    fclose(answer);
    if (fault) printf("fault %u\n", fault);
    else print_as_line(text, length);
    free(text);
  }
  free(line);
  return 0;
}
