package org.ardls.workbench.http;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;
import org.ardls.core.text.Names;
import org.ardls.workbench.refusal.Quota;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.store.Secrets;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.eclipse.jetty.util.BufferUtil;

/** The fields of a form, and its file if it has one. */
public final class SentForm {
    private static final MultiPartConfig IN_MEMORY =
            new MultiPartConfig.Builder().maxMemoryPartSize(Quota.UPLOAD.most()).build();

    private final Fields fields;
    private final String fileName;
    private final byte[] file;

    private SentForm(Fields fields, String fileName, byte[] file) {
        this.fields = fields;
        this.fileName = fileName;
        this.file = file;
    }

    static SentForm parse(byte[] body, String contentType) {
        if (!contentType.startsWith("multipart/form-data")) {
            return new SentForm(Fields.parse(new String(body, StandardCharsets.UTF_8)), "", new byte[0]);
        }
        Map<String, String> fields = new LinkedHashMap<>();
        String fileName = "";
        byte[] file = new byte[0];
        try (MultiPartFormData.Parts parts = MultiPartFormData.getParts(
                Content.Source.from(ByteBuffer.wrap(body)), new Attributes.Mapped(), contentType, IN_MEMORY)) {
            for (MultiPart.Part part : parts) {
                if (part.getFileName() == null) {
                    fields.put(part.getName(), part.getContentAsString(StandardCharsets.UTF_8));
                } else {
                    fileName = part.getFileName();
                    file = BufferUtil.toArray(Content.Source.asByteBuffer(part.getContentSource()));
                }
            }
        } catch (IOException | CompletionException | IllegalStateException e) {
            throw new Refusal(400, "The form with the file did not arrive whole. Send it again.");
        }
        return new SentForm(new Fields(fields), fileName, file);
    }

    /** The name of its file; a form without a file is refused. */
    public String fileName() {
        if (fileName.isEmpty()) {
            throw Refusal.invalid("Choose a file first.");
        }
        return Typed.name(Names.clip(fileName), "The file");
    }

    public byte[] file() {
        return file;
    }

    Fields fields() {
        return fields;
    }

    /** The same for two forms that hold the same. */
    String hash() {
        return Secrets.hash(new TreeMap<>(fields.all()) + fileName + Arrays.hashCode(file));
    }
}
