package io.queuenet.io.internal.document;

import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.io.internal.document.Tokens.Kind;
import io.queuenet.io.internal.text.PathSearch;
import io.queuenet.io.internal.text.Words;
import java.io.IOException;
import java.util.List;

/** Walks a document that was read before, to find the lines of the problems in its draft. */
record LineFinder(Tokens tokens, String file, NetworkDraft draft, PathSearch search) {
  void walkDocument() throws IOException {
    tokens.next();
    while (tokens.next() != Kind.END) {
      String key = tokens.text();
      boolean wanted = search.offer(key, file, tokens.line());
      Kind value = tokens.next();
      if (wanted && value == Kind.LIST) {
        walkNamed(key, namesOf(key));
      } else {
        tokens.skip(value);
      }
    }
  }

  private List<String> namesOf(String section) {
    return switch (section) {
      case "stations" -> draft.stationNames();
      case "resources" -> draft.resourceNames();
      case "operations" -> draft.operationNames();
      default -> draft.classNames();
    };
  }

  private void walkNamed(String list, List<String> names) throws IOException {
    int index = 0;
    for (Kind item = tokens.next(); item != Kind.END; item = tokens.next()) {
      if (item != Kind.MAP || index == names.size()) {
        tokens.skip(item);
        continue;
      }
      String name = names.get(index++);
      String path = name.isBlank() ? list : list + "." + name;
      if (search.offer(path, file, tokens.line())) {
        walkMap(path);
      } else {
        tokens.skip(item);
      }
    }
  }

  private void walkMap(String parent) throws IOException {
    while (tokens.next() != Kind.END) {
      String key = Words.name(tokens.text());
      String path = parent + "." + key;
      boolean wanted = search.offer(path, file, tokens.line());
      Kind value = tokens.next();
      if (wanted && value == Kind.MAP) {
        walkMap(path);
      } else if (wanted && value == Kind.LIST && key.equals("switches")) {
        walkSwitches(path);
      } else {
        tokens.skip(value);
      }
    }
  }

  private void walkSwitches(String path) throws IOException {
    for (Kind item = tokens.next(); item != Kind.END; item = tokens.next()) {
      if (item != Kind.MAP) {
        tokens.skip(item);
        continue;
      }
      int line = tokens.line();
      String from = "";
      String to = "";
      while (tokens.next() != Kind.END) {
        String key = tokens.text();
        Kind value = tokens.next();
        from = value == Kind.SCALAR && key.equals("from") ? Words.name(tokens.text()) : from;
        to = value == Kind.SCALAR && key.equals("to") ? Words.name(tokens.text()) : to;
        tokens.skip(value);
      }
      search.offer(path + "." + from, file, line);
      search.offer(path + "." + from + "." + to, file, line);
    }
  }
}
