package io.queuenet.io.internal.document;

import io.queuenet.io.internal.document.YamlEvents.Token;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Source;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tokens from YAML. What a merge key ({@code <<}) brings comes after a map's own entries. */
final class YamlTokens implements Tokens {
  private static final class Collection {
    final boolean map;
    final List<String> keys = new ArrayList<>();
    final List<List<Token>> mergedEntries = new ArrayList<>();
    boolean atValue;

    Collection(boolean map) {
      this.map = map;
    }
  }

  private final YamlEvents events;
  private final Faults faults;
  private final Deque<Collection> open = new ArrayDeque<>();
  private final Deque<Token> pending = new ArrayDeque<>();
  private Token current = new Token(Kind.NOTHING, "", false, 1);

  YamlTokens(Source source, Faults faults) throws IOException {
    this.events = new YamlEvents(source, faults);
    this.faults = faults;
  }

  @Override
  public Kind next() throws IOException {
    Collection parent = open.peek();
    current = take();
    if (parent != null && parent.map) {
      if (!parent.atValue) {
        advanceToKey(parent);
      }
      parent.atValue = !parent.atValue;
    }
    if (current.kind() == Kind.END) {
      open.pop();
    } else if (opens(current)) {
      open.push(new Collection(current.kind() == Kind.MAP));
    }
    return current.kind();
  }

  private void advanceToKey(Collection map) throws IOException {
    while (true) {
      if (isMergeKey(current)) {
        readMerge(map, take());
      } else if (current.kind() == Kind.END && !map.mergedEntries.isEmpty()) {
        queueMerged(map);
      } else if (current.kind() == Kind.END || current.kind() == Kind.SCALAR) {
        map.keys.add(current.text());
        return;
      } else {
        throw faults.fatal(current.line(), "a key must be a name");
      }
      current = take();
    }
  }

  private void readMerge(Collection map, Token first) throws IOException {
    if (first.kind() == Kind.LIST) {
      for (Token item = take(); item.kind() != Kind.END; item = take()) {
        readMerge(map, item);
      }
      return;
    }
    if (first.kind() != Kind.MAP) {
      throw faults.fatal(first.line(), "a merge key (<<) needs a map or a list of maps");
    }
    Collection inherited = new Collection(true);
    for (Token key = take(); key.kind() != Kind.END; key = take()) {
      if (isMergeKey(key)) {
        readMerge(inherited, take());
      } else {
        List<Token> entry = new ArrayList<>();
        copyValue(key, entry);
        copyValue(take(), entry);
        map.mergedEntries.add(entry);
      }
    }
    map.mergedEntries.addAll(inherited.mergedEntries);
  }

  private void copyValue(Token first, List<Token> copy) throws IOException {
    copy.add(first);
    for (int depth = opens(first) ? 1 : 0; depth > 0; ) {
      Token token = take();
      copy.add(token);
      depth += opens(token) ? 1 : token.kind() == Kind.END ? -1 : 0;
    }
  }

  /** Puts the merged entries that the map does not override before its end. */
  private void queueMerged(Collection map) {
    Set<String> given = new HashSet<>(map.keys);
    List<Token> tokens = new ArrayList<>();
    for (List<Token> entry : map.mergedEntries) {
      if (given.add(entry.get(0).text())) {
        tokens.addAll(entry);
      }
    }
    tokens.add(current);
    map.mergedEntries.clear();
    for (int i = tokens.size() - 1; i >= 0; i--) {
      pending.push(tokens.get(i));
    }
  }

  private Token take() throws IOException {
    return pending.isEmpty() ? events.next() : pending.pop();
  }

  private static boolean opens(Token token) {
    return token.kind() == Kind.MAP || token.kind() == Kind.LIST;
  }

  private static boolean isMergeKey(Token token) {
    return token.plain() && token.text().equals("<<");
  }

  @Override
  public String text() {
    return current.text();
  }

  @Override
  public int line() {
    return current.line();
  }

  @Override
  public void close() throws IOException {
    events.close();
  }
}
