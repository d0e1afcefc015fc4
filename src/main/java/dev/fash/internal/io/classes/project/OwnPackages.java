package dev.fash.internal.io.classes.project;

import static dev.fash.internal.io.classes.files.Container.folderOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells from the packages of an application which other classes are likely to belong to it, such as
 * those of a jar in {@code BOOT-INF/lib}. There are three signs: a class {@linkplain
 * #sharesTopPackage shares the top package}, or it shares the organisation, such as {@code
 * com.acme}, or it uses a class of the application.
 */
public final class OwnPackages {
  /** The first part of a package that is a reversed domain, and so says nothing on its own. */
  private static final Pattern DOMAIN = Pattern.compile("([a-z]{2}|com|org|net|edu|gov|dev|info)/");

  /** Hosts whose users have a package each, as in {@code io.github.name}. */
  private static final Pattern HOST =
      Pattern.compile(
          "(io|com)/(github|gitlab)/|(co|org|ac|gov)/[a-z]{2}/|[a-z]{2}/(co|com|org|ac|gov)/");

  /** By organisation, the longest package that holds all the application's classes there. */
  private final Map<String, String> common = new TreeMap<>();

  /** Names are internal ones, and each package here ends in a slash. */
  public OwnPackages(Iterable<String> classes) {
    for (String name : classes) {
      common.merge(
          organisationOf(name), folderOf(name), (a, b) -> folderOf(Strings.commonPrefix(a, b)));
    }
    common.remove("");
  }

  /** Such as {@code com/acme/} or {@code shop/}. */
  private static String organisationOf(String name) {
    Matcher host = HOST.matcher(name);
    Matcher domain = DOMAIN.matcher(name);
    int shared = host.lookingAt() ? host.end() : domain.lookingAt() ? domain.end() : 0;
    int slash = name.indexOf('/', shared);
    return name.substring(0, slash < 0 ? shared : slash + 1);
  }

  public boolean sharesOrganisation(String name) {
    return common.containsKey(organisationOf(name));
  }

  /**
   * The top package is the one above all the application's classes, since its other modules lie
   * beside it: {@code com.acme.shop} for {@code com.acme.shop.web}. It is never above the
   * organisation.
   */
  public boolean sharesTopPackage(String name) {
    String own = common.get(organisationOf(name));
    return own != null && name.startsWith(folderOf(own.substring(0, own.length() - 1)));
  }

  /** Whether the bytes of a class file may name a class of the application. */
  public boolean areNamedIn(byte[] classFile) {
    String text = new String(classFile, ISO_8859_1);
    for (String own : common.values()) {
      String spelt = new String(own.getBytes(UTF_8), ISO_8859_1);
      for (int at = text.indexOf(spelt); at > 0; at = text.indexOf(spelt, at + 1)) {
        // A name begins after the length of its constant, or after the "L" of a descriptor.
        if (text.charAt(at - 1) == 'L' || (at > 2 && text.charAt(at - 3) == 1)) {
          return true;
        }
      }
    }
    return false;
  }
}
