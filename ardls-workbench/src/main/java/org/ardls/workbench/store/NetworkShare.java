package org.ardls.workbench.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;

/** Keeps a store off a network share, where SQLite's locks and its log cannot be relied on. */
final class NetworkShare {
    /** The types of such mounts on Linux and macOS. NFS is not among them, as it holds many people's homes, and its locks work. */
    private static final Set<String> TYPES =
            Set.of("cifs", "smb3", "smbfs", "afpfs", "webdav", "fuse.sshfs", "fuse.gvfsd-fuse");

    private NetworkShare() {}

    /** Refuses a folder on a share. A store that an earlier version has made on a mounted one still opens. */
    static void refuse(Path folder) throws IOException {
        Path whole = folder.toAbsolutePath();
        if (whole.toString().startsWith("\\\\")
                || (!Files.exists(whole.resolve(Database.FILE_NAME)) && isMounted(whole))) {
            throw new ProblemException(Message.of(
                            "network-share",
                            folder
                                    + " is on a network share, where a lost connection or a second computer can damage the store; name a folder on this computer with ")
                    .option("data")
                    .say(", and copy it to the share as a backup"));
        }
    }

    private static boolean isMounted(Path folder) throws IOException {
        if (!StoreFolder.isPosix(folder)) {
            return isMappedDrive(folder.toString().substring(0, 2));
        }
        Path existing = folder;
        while (existing.getParent() != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        try {
            return TYPES.contains(Files.getFileStore(existing).type());
        } catch (IOException notAmongTheMounts) {
            return false;
        }
    }

    /** Java cannot tell a drive letter's kind. For one that stands for a share, "net use" names it, in any language. */
    private static boolean isMappedDrive(String drive) throws IOException {
        Path net = Path.of(System.getenv().getOrDefault("SystemRoot", ""), "System32", "net.exe");
        if (drive.equalsIgnoreCase(System.getenv("SystemDrive")) || !Files.isRegularFile(net)) {
            return false;
        }
        Process process = new ProcessBuilder(net.toString(), "use", drive)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        process.getOutputStream().close();
        try (InputStream answer = process.getInputStream()) {
            return new String(answer.readAllBytes(), StandardCharsets.ISO_8859_1).contains(" \\\\");
        }
    }
}
