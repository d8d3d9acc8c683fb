package org.minshare;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.minshare.model.Instance;

/**
 * The public signatures of the classes on the class path. To record a release, run this with that release's jars and
 * save the output in {@code src/test/resources/public-api}.
 */
final class PublicApi {
    private PublicApi() {}

    public static void main(String[] arguments) throws Exception {
        signatures().forEach(System.out::println);
    }

    static SortedSet<String> signatures() throws IOException, URISyntaxException, ClassNotFoundException {
        SortedSet<String> signatures = new TreeSet<>();
        for (Class<?> type : types()) {
            if (isVisible(type)) {
                signatures.addAll(signaturesOf(type));
            }
        }
        return signatures;
    }

    /** Returns every class of the two public packages, whether it is public or not. */
    static List<Class<?>> types() throws IOException, URISyntaxException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        for (Class<?> known : List.of(Solver.class, Instance.class)) {
            for (String name : classNamesBeside(known)) {
                types.add(Class.forName(known.getPackageName() + "." + name, false, known.getClassLoader()));
            }
        }
        return types;
    }

    static List<String> signaturesOf(Class<?> type) {
        List<String> signatures = new ArrayList<>();
        signatures.add(type.toGenericString());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .forEach(parent -> signatures.add(type.getName() + " is a " + parent));
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .forEach(signatures::add);
        return signatures;
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static List<String> classNamesBeside(Class<?> known) throws IOException, URISyntaxException {
        Path source = Path.of(
                known.getProtectionDomain().getCodeSource().getLocation().toURI());
        String folder = known.getPackageName().replace('.', '/');
        if (Files.isDirectory(source)) {
            return classNames(source.resolve(folder));
        }
        try (FileSystem jar = FileSystems.newFileSystem(source)) {
            return classNames(jar.getPath(folder));
        }
    }

    private static List<String> classNames(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".class") && !name.equals("package-info.class"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .toList();
        }
    }
}
