// links TABLES: prints this namespace's links as JSON. TABLES is the file of rt-link's tables.

#include <errno.h>
#include <linux/netlink.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>

#include "host.h"

enum { SEQUENCE = 1, DATAGRAM_BYTES = 1 << 20 };

static void check(uint32_t fault, const char *doing) {
  if (fault) die("%s: %.*s", doing, (int)result()->output_length, (char *)at(result()->output));
}

static int open_socket(int protocol, uint32_t *port) {
  struct sockaddr_nl address = {.nl_family = AF_NETLINK};
  socklen_t size = sizeof address;
  int fd = socket(AF_NETLINK, SOCK_RAW | SOCK_CLOEXEC, protocol);
  if (fd < 0 || bind(fd, (struct sockaddr *)&address, size) < 0 ||
      getsockname(fd, (struct sockaddr *)&address, &size) < 0) {
    die("opening a netlink socket: %s", strerror(errno));
  }
  *port = address.nl_pid;
  return fd;
}

static void request_dump(int fd, uint32_t tables, uint32_t operation) {
  uint32_t json = copy_in("{}", 2);
  check(CORE(encode, tables, operation, WRITE_DUMP, 0, NLM_F_REQUEST | NLM_F_DUMP, SEQUENCE, json, 2), "getlink");
  if (send(fd, at(result()->output), result()->output_length, 0) < 0) die("sending: %s", strerror(errno));
  CORE(release, json);
}

/** Skips what another process sent, as only the kernel has port 0. */
static uint32_t receive(int fd, uint32_t buffer) {
  for (;;) {
    struct sockaddr_nl sender;
    socklen_t size = sizeof sender;
    ssize_t length = recvfrom(fd, at(buffer), DATAGRAM_BYTES, MSG_TRUNC, (struct sockaddr *)&sender, &size);
    if (length < 0 && errno != EINTR) die("receiving: %s", strerror(errno));
    if (length > DATAGRAM_BYTES) die("a datagram of %zd bytes does not fit", length);
    if (length >= 0 && sender.nl_pid == 0) return length;
  }
}

static void check_acks(void) {
  for (uint32_t address = result()->entries; address;) {
    const struct entry *entry = at(address);
    const struct ack *ack = at(entry->value);
    if (entry->kind == ENTRY_ACK && ack->error) die("the kernel refused the dump: %s", strerror(ack->error));
    address = entry->next;
  }
}

static void print_dump(int fd, uint32_t reader) {
  uint32_t buffer = allocate(DATAGRAM_BYTES);
  do {
    check(CORE(reader_feed, reader, buffer, receive(fd, buffer)), "reading the dump");
    check_acks();
    if (result()->state & STATE_INTERRUPTED) die("the links changed during the dump; try again");
    fwrite(at(result()->output), 1, result()->output_length, stdout);
  } while (!(result()->state & STATE_DONE));
  putchar('\n');
  CORE(release, buffer);
}

int main(int count, char **arguments) {
  if (count != 2) die("usage: links TABLES");
  start_core();
  uint32_t tables, port;
  check(load_tables(arguments[1], &tables), arguments[1]);
  uint32_t getlink = find_operation(tables, "getlink");
  int fd = open_socket(((struct tables *)at(tables))->protocol, &port);
  request_dump(fd, tables, getlink);

  uint32_t reader = CORE(reader_open, tables, READ_JSON | READ_DUMP | READ_JOIN, port);
  if (CORE(reader_expect, reader, getlink, SEQUENCE)) die("the reader refused getlink");
  print_dump(fd, reader);
  CORE(reader_close, reader);
  if (fflush(stdout) != 0 || ferror(stdout)) die("writing: %s", strerror(errno));
  return 0;
}
