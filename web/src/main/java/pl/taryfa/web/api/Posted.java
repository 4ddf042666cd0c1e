package pl.taryfa.web.api;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import pl.taryfa.web.pages.Uploads;
import pl.taryfa.web.secrets.Digests;

/** A POST that can be read again, with the hash of what it asks. */
final class Posted extends HttpServletRequestWrapper {
    static final int MOST_JSON_BYTES = 1024 * 1024;

    private final byte[] body;

    Posted(HttpServletRequest request) throws IOException {
        super(request);
        body = isMultipart() ? new byte[0] : request.getInputStream().readNBytes(MOST_JSON_BYTES + 1);
    }

    boolean isTooLarge() {
        return body.length > MOST_JSON_BYTES;
    }

    /** Files count by their names and content, since a client makes up a new boundary each time. */
    String hash() throws IOException, ServletException {
        var asked = new StringJoiner("\n").add(getRequestURI()).add(Objects.toString(getQueryString(), ""));
        asked.add(hashOf(new ByteArrayInputStream(body)));
        for (Part part : isMultipart() ? getParts() : List.<Part>of()) {
            asked.add(part.getName())
                    .add(Objects.toString(part.getSubmittedFileName(), ""))
                    .add(hashOf(part.getInputStream()));
        }
        return Digests.of(asked.toString());
    }

    @Override
    public ServletInputStream getInputStream() {
        var bytes = new ByteArrayInputStream(body);
        return new ServletInputStream() {
            @Override
            public int read() {
                return bytes.read();
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                return bytes.read(into, offset, length);
            }

            @Override
            public boolean isFinished() {
                return bytes.available() == 0;
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setReadListener(ReadListener listener) {
                throw new UnsupportedOperationException("The body is at hand whole");
            }
        };
    }

    private boolean isMultipart() {
        return Uploads.areIn(this);
    }

    private static String hashOf(InputStream content) throws IOException {
        try (var digesting = new DigestInputStream(content, Digests.start())) {
            digesting.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digesting.getMessageDigest().digest());
        }
    }
}
