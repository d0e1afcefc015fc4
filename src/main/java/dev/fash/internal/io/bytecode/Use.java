package dev.fash.internal.io.bytecode;

/** One mention of a class in a class file. Few are ever shown, so they are worded only then. */
public final class Use implements Comparable<Use> {
  public final Site site;

  /** The internal name of the class that is used. */
  public final String target;

  final UseKind kind;

  /** The member that is accessed, or {@link Member#NONE}. */
  private final Member member;

  /** The descriptor or signature that holds the target, unless that is the member's owner. */
  private final String type;

  Use(Site site, String target, UseKind kind, Member member, String type) {
    this.site = site;
    this.target = target;
    this.kind = kind;
    this.member = member;
    this.type = type;
  }

  /** As in {@code calls find(), which returns Page}. */
  public String show() {
    return kind.show(member, type) + (site.inlined && kind != UseKind.INLINES ? " (inlined)" : "");
  }

  /** By place, and within one the most telling first. Uses that give 0 are the same. */
  @Override
  public int compareTo(Use other) {
    int order = site == other.site ? 0 : site.comparePlace(other.site);
    order = order != 0 ? order : Boolean.compare(site.inlined, other.site.inlined);
    order = order != 0 ? order : kind.compareTo(other.kind);
    order = order != 0 ? order : member.compareTo(other.member);
    order = order != 0 ? order : type.compareTo(other.type);
    order = order != 0 ? order : target.compareTo(other.target);
    order = order != 0 ? order : Boolean.compare(site.generated, other.site.generated);
    return order != 0 ? order : site.member.compareTo(other.site.member);
  }
}
