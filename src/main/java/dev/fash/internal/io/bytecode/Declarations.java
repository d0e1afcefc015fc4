package dev.fash.internal.io.bytecode;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.fash.internal.io.source.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Works out from a class's code what its file does not record: the line of a field, and the method
 * in which a lambda was written.
 */
final class Declarations {
  private record Access(String field, Site at, boolean initialises) {}

  private final Map<String, Site> fields = new HashMap<>();

  private final List<Access> accesses = new ArrayList<>();

  /** For the body of a lambda, the method that creates it. */
  private final Map<Member, Member> creators = new TreeMap<>();

  private final List<Site> inLambdas = new ArrayList<>();

  /** The first site of that name, since a record declares each field as a component too. */
  Site field(Site site) {
    return requireNonNullElse(fields.putIfAbsent(site.member.name(), site), site);
  }

  /** Notes an access to a field of the class. */
  void access(String field, Site at, boolean initialises) {
    accesses.add(new Access(field, at, initialises));
  }

  /**
   * A field is declared on a line if it is initialised there, or if two methods access it there, as
   * generated accessors do.
   */
  void placeFields() {
    Map<String, Member> firstAccessors = new HashMap<>();
    for (Access access : accesses) {
      Site field = fields.get(access.field());
      Site at = access.at();
      if (field != null && field.line == 0 && at.line > 0 && !at.generated) {
        Member first = firstAccessors.putIfAbsent(access.field() + ":" + at.line, at.member);
        if (access.initialises() || (first != null && first.compareTo(at.member) != 0)) {
          field.moveTo(at);
        }
      }
    }
  }

  /** As javac, Kotlin and Scala name the methods that hold the bodies of lambdas. */
  static boolean isLambda(Member method) {
    return method.name().contains("lambda$")
        || method.name().contains("$lambda-")
        || method.name().contains("$anonfun$");
  }

  void creates(Member method, Member lambda) {
    creators.putIfAbsent(lambda, method);
  }

  void inLambda(Site site) {
    inLambdas.add(site);
  }

  /** Gives the code of each lambda to the method around it. */
  void nameLambdas() {
    for (Site site : inLambdas) {
      // The count of steps ends the walk even if forged lambdas create each other.
      for (int steps = 0; steps < Limits.NESTING && creators.containsKey(site.member); steps++) {
        site.member = requireNonNull(creators.get(site.member));
      }
    }
  }
}
