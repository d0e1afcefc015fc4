package dev.fash.archunit;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaAnnotation;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaEnumConstant;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaGenericArrayType;
import com.tngtech.archunit.core.domain.JavaParameterizedType;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.JavaTypeVariable;
import com.tngtech.archunit.core.domain.JavaWildcardType;
import com.tngtech.archunit.core.domain.TryCatchBlock;
import com.tngtech.archunit.core.domain.properties.HasSourceCodeLocation;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Lists what one class uses, in all the ways that ArchUnit counts as a dependency, and in the type
 * arguments of an array, which it overlooks.
 *
 * <p>ArchUnit's own {@code getDirectDependenciesFromSelf} words and stores every use, those of the
 * JDK too, which takes 40% as long again as the import. Here a use costs nothing until it is
 * wanted.
 */
final class ClassUses {
  /** Where a use stands: a class, field or method, and a line if bytecode has one. */
  private record Place(String member, int line) {}

  private final JavaClass type;
  private final Predicate<JavaClass> wanted;
  private final BiConsumer<JavaClass, ArchUnitUse> found;

  private ClassUses(
      JavaClass type, Predicate<JavaClass> wanted, BiConsumer<JavaClass, ArchUnitUse> found) {
    this.type = type;
    this.wanted = wanted;
    this.found = found;
  }

  /** Hands over each use of a wanted class. An array counts as its element type. */
  static void list(
      JavaClass type, Predicate<JavaClass> wanted, BiConsumer<JavaClass, ArchUnitUse> found) {
    ClassUses uses = new ClassUses(type, wanted, found);
    uses.inDeclarations();
    for (JavaCodeUnit method : type.getCodeUnits()) {
      uses.inSignature(method);
      uses.inBody(method);
    }
  }

  private void inDeclarations() {
    Place head = new Place(type.getName(), 0);
    type.getSuperclass().ifPresent(parent -> inType(head, "inherits from", parent));
    type.getInterfaces().forEach(parent -> inType(head, "inherits from", parent));
    inBounds(head, type.getTypeParameters());
    inAnnotations(head, type.getAnnotations());
    for (JavaField field : type.getFields()) {
      Place place = new Place(field.getFullName(), 0);
      inType(place, "has the type", field.getType());
      inAnnotations(place, field.getAnnotations());
    }
  }

  /** A signature has no line of its own, and gets the first of its method. */
  private void inSignature(JavaCodeUnit method) {
    Place place = at(method, method);
    inType(place, "returns", method.getReturnType());
    method.getRawParameterTypes().forEach(parameter -> use(place, "takes", parameter));
    method.getParameterTypes().forEach(parameter -> inArguments(place, "takes", parameter));
    method.getExceptionTypes().forEach(thrown -> use(place, "throws", thrown));
    inBounds(place, method.getTypeParameters());
    inAnnotations(place, method.getAnnotations());
    method.getParameterAnnotations().forEach(annotations -> inAnnotations(place, annotations));
  }

  private void inBody(JavaCodeUnit method) {
    method
        .getFieldAccesses()
        .forEach(
            access ->
                access(
                    access.getAccessType() == JavaFieldAccess.AccessType.SET ? "writes" : "reads",
                    access));
    method.getCallsFromSelf().forEach(call -> access("calls", call));
    method.getCodeUnitReferencesFromSelf().forEach(handle -> access("refers to", handle));
    method
        .getInstanceofChecks()
        .forEach(check -> use(at(method, check), "tests for", check.getRawType()));
    method
        .getReferencedClassObjects()
        .forEach(literal -> use(at(method, literal), "names the class", literal.getRawType()));
    for (TryCatchBlock block : method.getTryCatchBlocks()) {
      block.getCaughtThrowables().forEach(caught -> use(at(method, block), "catches", caught));
    }
  }

  private static Place at(JavaCodeUnit method, HasSourceCodeLocation spot) {
    return new Place(method.getFullName(), spot.getSourceCodeLocation().getLineNumber());
  }

  private void inType(Place place, String verb, JavaType used) {
    use(place, verb, used.toErasure());
    inArguments(place, verb, used);
  }

  /** The bounds of a type variable count where it is declared. */
  private void inArguments(Place place, String verb, JavaType whole) {
    Deque<JavaType> open = new ArrayDeque<>(partsOf(whole));
    while (!open.isEmpty()) {
      JavaType part = open.pop();
      if (!(part instanceof JavaTypeVariable || part instanceof JavaWildcardType)
          && wanted.test(part.toErasure().getBaseComponentType())) {
        add(place, verb, part.toErasure(), whole.getName());
      }
      open.addAll(partsOf(part));
    }
  }

  private static List<JavaType> partsOf(JavaType whole) {
    if (whole instanceof JavaParameterizedType generic) {
      return generic.getActualTypeArguments();
    } else if (whole instanceof JavaWildcardType wildcard) {
      return Stream.concat(wildcard.getUpperBounds().stream(), wildcard.getLowerBounds().stream())
          .toList();
    }
    return whole instanceof JavaGenericArrayType array
        ? partsOf(array.getComponentType())
        : List.of();
  }

  private void inBounds(Place place, List<? extends JavaTypeVariable<?>> variables) {
    variables.forEach(
        variable ->
            variable.getUpperBounds().stream()
                .filter(bound -> !(bound instanceof JavaTypeVariable))
                .forEach(bound -> inType(place, "has a type variable of", bound)));
  }

  private void inAnnotations(Place place, Collection<? extends JavaAnnotation<?>> annotations) {
    Deque<Object> open = new ArrayDeque<>(annotations);
    while (!open.isEmpty()) {
      Object value = open.pop();
      if (value instanceof JavaAnnotation<?> annotation) {
        use(place, "is annotated with", annotation.getRawType());
        open.addAll(annotation.getProperties().values());
      } else if (value instanceof Object[] values) {
        open.addAll(Arrays.asList(values));
      } else if (value instanceof JavaEnumConstant constant) {
        use(place, "has an annotation with", constant.getDeclaringClass());
      } else if (value instanceof JavaClass named) {
        use(place, "has an annotation with", named);
      }
    }
  }

  private void access(String verb, JavaAccess<?> access) {
    if (wanted.test(access.getTargetOwner().getBaseComponentType())) {
      add(
          at(access.getOrigin(), access),
          verb,
          access.getTargetOwner(),
          access.getTarget().getFullName());
    }
  }

  private void use(Place place, String verb, JavaClass used) {
    if (wanted.test(used.getBaseComponentType())) {
      add(place, verb, used, used.getName());
    }
  }

  private void add(Place place, String verb, JavaClass used, String shown) {
    found.accept(
        used.getBaseComponentType(),
        new ArchUnitUse(
            type.getSourceCodeLocation().getSourceFileName(),
            place.line(),
            place.member(),
            verb,
            shown));
  }
}
