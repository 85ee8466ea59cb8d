package org.ardls.workbench.http;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.ardls.workbench.refusal.Quota;
import org.ardls.workbench.refusal.Refusal;

/** Collects the body of a request as it arrives. No thread waits for it, so slow senders hold nobody else up. */
final class BodyReader implements ReadListener {
    private static final int CHUNK_BYTES = 4_096;

    private final ServletInputStream in;
    private final Quota limit;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final CompletableFuture<byte[]> whole = new CompletableFuture<>();

    private BodyReader(ServletInputStream in, Quota limit) {
        this.in = in;
        this.limit = limit;
    }

    /** The body, or a refusal if it breaks off or passes the limit. */
    static CompletableFuture<byte[]> read(HttpServletRequest request, Quota limit) {
        try {
            BodyReader reader = new BodyReader(request.getInputStream(), limit);
            reader.in.setReadListener(reader);
            return reader.whole;
        } catch (IOException e) {
            return CompletableFuture.failedFuture(brokenOff());
        }
    }

    @Override
    public void onDataAvailable() throws IOException {
        byte[] chunk = new byte[CHUNK_BYTES];
        try {
            while (!whole.isDone() && in.isReady() && !in.isFinished()) {
                bytes.write(chunk, 0, Math.max(0, in.read(chunk)));
                limit.check(bytes.size());
            }
        } catch (Refusal tooLong) {
            whole.completeExceptionally(tooLong);
        }
    }

    @Override
    public void onAllDataRead() {
        whole.complete(bytes.toByteArray());
    }

    @Override
    public void onError(Throwable failure) {
        whole.completeExceptionally(brokenOff());
    }

    private static Refusal brokenOff() {
        return new Refusal(400, "The request broke off before its end.");
    }
}
