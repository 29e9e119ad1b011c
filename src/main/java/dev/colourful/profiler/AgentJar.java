package dev.colourful.profiler;

import dev.colourful.profiler.runtime.Counters;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/**
 * A temporary jar with the agent's manifest and the classes for the boot class path. The profiler's own jar will not
 * do, since it may have been merged into another, or be a folder. The JVM finds the agent itself on the class path.
 */
final class AgentJar {
    private static @Nullable Path written;

    private AgentJar() {}

    /** The jar is written once, and deleted when this JVM exits. */
    static synchronized Path path() {
        if (written == null || !Files.exists(written)) {
            try {
                Path jar = Files.createTempFile("work-profiler-agent", ".jar").toAbsolutePath();
                jar.toFile().deleteOnExit();
                write(jar);
                written = jar;
            } catch (IOException e) {
                throw new UncheckedIOException(
                        "cannot write the work profiler's agent in " + System.getProperty("java.io.tmpdir"), e);
            }
        }
        return written;
    }

    static byte[] classFile(String internalName) {
        try (InputStream in = AgentJar.class.getResourceAsStream("/" + internalName + ".class")) {
            if (in == null) {
                throw new IllegalStateException("the work profiler cannot find the class file of " + internalName);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("the work profiler cannot read the class file of " + internalName, e);
        }
    }

    private static void write(Path jar) throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.putValue("Premain-Class", WorkAgent.class.getName());
        attributes.putValue("Can-Retransform-Classes", "true");
        String runtime = Counters.class.getPackageName().replace('.', '/');
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (String name : List.of(runtime + "/Counters", runtime + "/ThreadCounts", runtime + "/Sample")) {
                out.putNextEntry(new JarEntry(name + ".class"));
                out.write(withStableField(classFile(name)));
            }
        }
    }

    /** Marks {@code Counters.samplingEnded} with the JDK's own annotation, which source code may not name. */
    private static byte[] withStableField(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, 0);
        for (FieldNode field : type.fields) {
            if (field.name.equals("samplingEnded")) {
                field.visitAnnotation("Ljdk/internal/vm/annotation/Stable;", true);
            }
        }
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }
}
