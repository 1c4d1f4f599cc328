// A whole host of the core: it dumps, writes and follows events, in the JSON of the kernel's ynl tool.

#include <errno.h>
#include <linux/genetlink.h>
#include <linux/netlink.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "host.h"

static const char USAGE[] =
    "usage: nlhost FOLDER FAMILY dump OPERATION [JSON]\n"
    "       nlhost FOLDER FAMILY do OPERATION [JSON [create] [excl] [replace] [append] [echo]]\n"
    "       nlhost FOLDER FAMILY follow GROUP...\n"
    "FOLDER holds FAMILY.nlwt, and nlctrl.nlwt for a generic family. JSON may be - for standard input.";

enum { SEQUENCE = 1 };

struct family {
  uint32_t tables;
  /** For a generic family: its id, and the JSON in which nlctrl described it. */
  uint32_t id;
  char *description;
};

struct connection {
  int fd;
  uint32_t port;
};

/** A request as it was sent. */
struct request {
  const char *name;
  uint32_t tables, operation, length;
  char *bytes;
};

static char *output(void) {
  return copy_out(RESULT(output), RESULT(output_length));
}

static void check(uint32_t fault, const char *doing) {
  if (!fault) return;
  char *path = copy_out(RESULT(path), RESULT(path_length));
  if (strcmp(path, "[]") == 0) die("%s: %s", doing, output());
  die("%s: %s %s", doing, path, output());
}

static void check_call(long result, const char *doing) {
  if (result < 0) die("%s: %s", doing, strerror(errno));
}

static uint32_t open_tables(const char *folder, const char *name) {
  char path[4096];
  if (snprintf(path, sizeof path, "%s/%s.nlwt", folder, name) >= (int)sizeof path) die("the tables' path is too long");
  uint32_t tables;
  check(load_tables(path, &tables), path);
  if (!WABT_BIG_ENDIAN && CORE_GET(tables, tables, version) == NLWASM_BIG_ENDIAN_TABLES_VERSION) {
    die("%s: the tables are for a big-endian kernel, and this one is little-endian", path);
  }
  return tables;
}

static struct connection connect_to(uint32_t tables) {
  struct sockaddr_nl address = {.nl_family = AF_NETLINK};
  socklen_t size = sizeof address;
  int on = 1, fd = socket(AF_NETLINK, SOCK_RAW | SOCK_CLOEXEC, CORE_GET(tables, tables, protocol));
  check_call(fd, "opening a netlink socket");
  check_call(bind(fd, (struct sockaddr *)&address, size), "binding the socket");
  check_call(getsockname(fd, (struct sockaddr *)&address, &size), "asking for the socket's port");
  check_call(setsockopt(fd, SOL_NETLINK, NETLINK_EXT_ACK, &on, sizeof on), "asking for the causes of errors");
  // Without this, rtnetlink ignores the filters of a dump.
  check_call(setsockopt(fd, SOL_NETLINK, NETLINK_GET_STRICT_CHK, &on, sizeof on), "asking for strict checks");
  return (struct connection){fd, address.nl_pid};
}

/** Feeds the reader one datagram, and writes its JSON. Gives the datagram's address, which the caller releases. */
static uint32_t receive(int fd, uint32_t reader, FILE *json) {
  for (;;) {
    ssize_t length = recv(fd, NULL, 0, MSG_PEEK | MSG_TRUNC);
    if (length < 0 && errno == EINTR) continue;
    if (length < 0 && errno == ENOBUFS) die("events were lost, as they came faster than they were read");
    check_call(length, "receiving");
    // The kernel fills a dump's datagrams only as far as the reader's buffer has gone, up to 32 KiB.
    size_t room = length > 32768 ? length : 32768;
    char *bytes = malloc(room);
    if (!bytes) die("no memory for a datagram");
    struct sockaddr_nl sender;
    socklen_t size = sizeof sender;
    check_call(length = recvfrom(fd, bytes, room, 0, (struct sockaddr *)&sender, &size), "receiving");
    // Only the kernel has port 0. What another process sent is dropped.
    uint32_t datagram = sender.nl_pid == 0 ? copy_in(bytes, length) : 0;
    free(bytes);
    if (!datagram) continue;
    check(CORE(reader_feed, reader, datagram, length), "reading what the kernel sent");
    char *text = output();
    check_call(fputs(text, json), "writing");
    check_call(fflush(json), "writing");
    free(text);
    return datagram;
  }
}

/** The Ack among the last feed's entries, or zero. */
static uint32_t find_ack(void) {
  for (uint32_t entry = RESULT(entries); entry; entry = CORE_GET(entry, entry, next)) {
    if (CORE_GET(entry, entry, kind) == NLWASM_ENTRY_KIND_ACK) return CORE_GET(entry, entry, value);
  }
  return 0;
}

/** Prints the kernel's warning, or ends with its refusal and the path of the attribute that it blames. */
static void check_ack(uint32_t ack, const struct request *request) {
  // The next call of the core overwrites the Ack.
  uint32_t error = CORE_GET(ack, ack, error_number);
  uint32_t offset = CORE_GET(ack, ack, offset), missing = CORE_GET(ack, ack, missing);
  char *text = copy_out(CORE_GET(ack, ack, text), CORE_GET(ack, ack, text_length));
  if (error) {
    uint32_t sent = copy_in(request->bytes, request->length);
    check(CORE(locate, request->tables, request->operation, 0, sent, request->length, offset, missing), request->name);
    char *path = output();
    if (error == ENOENT && !strcmp(request->name, "getfamily")) die("this kernel lacks the family, or its module");
    bool has_path = strcmp(path, "[]") != 0;
    die("%s: %s%s%s%s%s", request->name, strerror(error), *text ? ": " : "", text, has_path ? ", at " : "",
        has_path ? path : "");
  }
  if (*text) fprintf(stderr, "%s: warning: %s\n", request->name, text);
  free(text);
}

/** Sends a do or a dump, and writes its replies. `flags` are added to those that every do or dump has. */
static void call(const struct family *family, const char *name, bool is_dump, uint32_t flags, const char *json,
                 FILE *replies) {
  struct request request = {.name = name, .tables = family->tables, .operation = find_operation(family->tables, name)};
  uint32_t input = copy_in(json, strlen(json));
  flags |= NLM_F_REQUEST | (is_dump ? NLM_F_DUMP : NLM_F_ACK);
  check(CORE(encode, request.tables, request.operation, is_dump ? NLWASM_WRITE_DUMP : 0, family->id, flags, SEQUENCE,
             input, strlen(json)), name);
  request.length = RESULT(output_length);
  request.bytes = output();
  CORE(release, input);
  uint32_t operation = request.tables + CORE_GET(request.tables, tables, operations) +
                       request.operation * sizeof(struct nlwasm_operation);
  if (!is_dump && !(CORE_GET(operation, operation, flags) & NLWASM_OPERATION_FLAG_DO)) die("%s: has no do", name);

  struct connection connection = connect_to(request.tables);
  check_call(send(connection.fd, request.bytes, request.length, 0), "sending");
  uint32_t options = NLWASM_READ_JSON | (is_dump ? NLWASM_READ_DUMP | NLWASM_READ_JOIN : 0);
  uint32_t reader = CORE(reader_open, request.tables, options, connection.port);
  if (CORE(reader_expect, reader, request.operation, SEQUENCE)) die("%s: the reader refused it", name);
  for (uint32_t ack = 0; !ack;) {
    uint32_t datagram = receive(connection.fd, reader, replies);
    if (RESULT(state) & NLWASM_STATE_INTERRUPTED) die("%s: the objects changed during the dump; try again", name);
    if ((ack = find_ack())) check_ack(ack, &request);
    CORE(release, datagram);
  }
  if (is_dump) fputc('\n', replies);
  CORE(reader_close, reader);
  close(connection.fd);
  free(request.bytes);
}

/**
 * The number after `key` in the innermost object of `json` that holds `mark`, or zero. This is enough for what the core
 * writes of nlctrl, which has no spaces. A larger program would use a JSON library.
 */
static uint32_t number_beside(const char *json, const char *mark, const char *key) {
  const char *start = strstr(json, mark);
  if (!start) return 0;
  while (start > json && *start != '{') start--;
  const char *found = strstr(start, key);
  return found ? strtoul(found + strlen(key), NULL, 10) : 0;
}

static struct family open_family(const char *folder, const char *name) {
  struct family family = {.tables = open_tables(folder, name)};
  if (!CORE_GET(family.tables, tables, is_generic)) return family;
  struct family control = {.tables = open_tables(folder, "nlctrl"), .id = GENL_ID_CTRL};
  char json[64], *own_name = name_in(family.tables, CORE_GET(family.tables, tables, name));
  if (strlen(own_name) >= GENL_NAMSIZ || strpbrk(own_name, "\"\\")) die("%s: no kernel has a family of its name", name);
  snprintf(json, sizeof json, "{\"family-name\":\"%s\"}", own_name);
  size_t length;
  FILE *reply = open_memstream(&family.description, &length);
  if (!reply) die("no memory for a reply");
  call(&control, "getfamily", false, 0, json, reply);
  fclose(reply);
  family.id = number_beside(family.description, "\"family-id\":", "\"family-id\":");
  free(own_name);
  CORE(release, control.tables);
  return family;
}

static _Noreturn void follow(const struct family *family, char **groups) {
  struct connection connection = connect_to(family->tables);
  for (; *groups; groups++) {
    char mark[64];
    snprintf(mark, sizeof mark, "\"name\":\"%s\"", *groups);
    uint32_t id = family->id ? number_beside(family->description, mark, "\"id\":") : find_group(family->tables, *groups);
    if (!id) die("this family has no group %s; follow one family at a time", *groups);
    check_call(setsockopt(connection.fd, SOL_NETLINK, NETLINK_ADD_MEMBERSHIP, &id, sizeof id), *groups);
  }
  // From this line on, no event is missed.
  fputs("following\n", stderr);
  uint32_t reader = CORE(reader_open, family->tables, NLWASM_READ_JSON, connection.port);
  for (;;) CORE(release, receive(connection.fd, reader, stdout));
}

static uint32_t flags_named(char **names) {
  if (!*names) return 0;
  const char *known[] = {"create", "excl", "replace", "append", "echo"};
  const uint32_t flags[] = {NLM_F_CREATE, NLM_F_EXCL, NLM_F_REPLACE, NLM_F_APPEND, NLM_F_ECHO};
  for (size_t index = 0; index < sizeof flags / sizeof *flags; index++) {
    if (strcmp(*names, known[index]) == 0) return flags[index] | flags_named(names + 1);
  }
  // The word is not shown: it may be the rest of a request that lacks its quotes, and hold a key.
  die("a flag must be create, excl, replace, append or echo");
}

/** Other users can see a program's arguments, so a request with a key belongs on standard input. */
static const char *json_from(const char *argument) {
  if (!argument) return "{}";
  if (strcmp(argument, "-") != 0) return argument;
  char *text = NULL;
  size_t room = 0;
  ssize_t length = getdelim(&text, &room, '\0', stdin);
  if (length <= 0 || !text[length - 1]) die("standard input must hold a request in JSON");
  return strncmp(text, "\xef\xbb\xbf", 3) == 0 ? text + 3 : text;
}

int main(int count, char **arguments) {
  const char *verb = count > 4 ? arguments[3] : "";
  bool is_dump = strcmp(verb, "dump") == 0 && count <= 6, follows = strcmp(verb, "follow") == 0;
  if (!is_dump && !follows && strcmp(verb, "do") != 0) die("%s", USAGE);
  start_core();
  struct family family = open_family(arguments[1], arguments[2]);
  if (follows) follow(&family, arguments + 4);
  call(&family, arguments[4], is_dump, count > 6 ? flags_named(arguments + 6) : 0, json_from(arguments[5]), stdout);
  if (fflush(stdout) != 0 || ferror(stdout)) die("writing: %s", strerror(errno));
  return 0;
}
