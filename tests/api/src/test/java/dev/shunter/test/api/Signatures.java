package dev.shunter.test.api;

import static aQute.bnd.service.diff.Delta.IGNORED;
import static aQute.bnd.service.diff.Delta.MAJOR;
import static aQute.bnd.service.diff.Delta.MINOR;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Tree.Data;
import aQute.bnd.service.diff.Type;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What bundles export, as a tree of bnd's differ: bundles, packages, types and members. Each node
 * says what adding or removing it means. Where bnd would let a break pass, the tree is made
 * stricter.
 */
final class Signatures {
  private static final String PROVIDER_TYPE = "org.osgi.annotation.versioning.ProviderType";
  private static final String VERSION = "org.osgi.annotation.versioning.Version";

  private Signatures() {}

  /** Reads bundles, whose types may refer to each other's and to those of the libraries. */
  static Tree of(List<Path> bundles, List<Path> libraries) throws Exception {
    List<URL> urls = new ArrayList<>();
    for (Path jar : Stream.concat(bundles.stream(), libraries.stream()).toList()) {
      urls.add(jar.toUri().toURL());
    }
    Data root = node(Type.REPO, "bundles", MINOR, MAJOR);
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (Path jar : bundles) {
        add(root, bundle(jar, loader));
      }
    }
    return new DiffPluginImpl().deserialize(root);
  }

  static Data node(Type type, String name, Delta ifAdded, Delta ifRemoved) {
    Data node = new Data();
    node.type = type;
    node.name = name;
    node.add = ifAdded;
    node.rem = ifRemoved;
    node.children = new Data[0];
    return node;
  }

  static void add(Data parent, Data child) {
    parent.children = Arrays.copyOf(parent.children, parent.children.length + 1);
    parent.children[parent.children.length - 1] = child;
  }

  private static Data bundle(Path file, ClassLoader loader) throws Exception {
    try (Jar jar = new Jar(file.toFile())) {
      Data bundle = node(Type.BUNDLE, jar.getBsn(), MINOR, MAJOR);
      add(bundle, node(Type.VERSION, jar.getVersion(), IGNORED, IGNORED));
      for (Data exported : new DiffPluginImpl().tree(jar).get("<api>").serialize().children) {
        if (exported.type == Type.PACKAGE) {
          drop(exported, VERSION);
          for (Data type : exported.children) {
            if (type.type != Type.VERSION && type.type != Type.ANNOTATED) {
              Class<?> loaded = loader.loadClass(type.name);
              dropMethodsOfTheJdk(type, loaded);
              tighten(type, loaded);
            }
          }
          add(bundle, exported);
        }
      }
      return bundle;
    }
  }

  private static void drop(Data parent, String name) {
    parent.children =
        Stream.of(parent.children).filter(child -> !child.name.equals(name)).toArray(Data[]::new);
  }

  /** What a class inherits from Object, Enum or Throwable differs from one JDK to the next. */
  private static void dropMethodsOfTheJdk(Data type, Class<?> loaded) {
    Stream.<Class<?>>iterate(loaded, Objects::nonNull, Class::getSuperclass)
        .filter(ancestor -> ancestor.getModule().isNamed())
        .flatMap(ancestor -> Stream.of(ancestor.getDeclaredMethods()))
        .filter(method -> (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .forEach(method -> drop(type, erased(method)));
  }

  private static void tighten(Data type, Class<?> loaded) {
    boolean addOnsImplement = !has(type, PROVIDER_TYPE) && type.type != Type.ANNOTATION;
    for (Data member : type.children) {
      if (member.name.equals(PROVIDER_TYPE)) {
        // It would forbid the implementations that add-ons already have.
        member.add = MAJOR;
      } else if (member.type == Type.METHOD) {
        // bnd overlooks this in a class, and in an interface that has a default or static method.
        boolean binding = addOnsImplement && has(member, "abstract") && !loaded.isSealed();
        member.add = binding ? MAJOR : MINOR;
        Stream.<Executable[]>of(loaded.getMethods(), loaded.getConstructors())
            .flatMap(Stream::of)
            .filter(method -> !method.isSynthetic() && erased(method).equals(member.name))
            .map(Signatures::declared)
            .filter(text -> text.contains("<") || text.contains(" throws "))
            .distinct()
            .forEach(text -> add(member, node(Type.PARAMETER, text, MAJOR, MAJOR)));
      } else if (member.type == Type.FIELD) {
        // Callers have the old value compiled in.
        Stream.of(member.children)
            .filter(detail -> detail.type == Type.CONSTANT)
            .forEach(constant -> constant.rem = MAJOR);
      }
    }
  }

  private static boolean has(Data node, String name) {
    return Stream.of(node.children).anyMatch(child -> child.name.equals(name));
  }

  /** Returns bnd's name for a method. */
  private static String erased(Executable method) {
    return (method instanceof Method ? method.getName() : "<init>")
        + "("
        + names(method.getParameterTypes())
        + ")";
  }

  /** Returns a method's types with their arguments, and its exceptions, which bnd leaves out. */
  private static String declared(Executable method) {
    String thrown = names(method.getGenericExceptionTypes());
    return (method instanceof Method named ? named.getGenericReturnType().getTypeName() : "")
        + "("
        + names(method.getGenericParameterTypes())
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(java.lang.reflect.Type[] types) {
    return Stream.of(types).map(type -> type.getTypeName()).collect(Collectors.joining(","));
  }
}
