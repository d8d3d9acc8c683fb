package org.minshare.gateway.polls;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import io.vertx.core.Future;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.minshare.gateway.access.Access;
import org.minshare.gateway.request.SmallBodies;
import org.minshare.gateway.route.Route;
import org.minshare.gateway.route.RouteGroup;
import org.minshare.model.InvalidInputException;

/** Encodes a link as a QR code for the page to draw. The link comes in the body, where no access log records it. */
@Singleton
record QrCodes(SmallBodies bodies) implements RouteGroup {
    private static final int LONGEST_LINK = 512;

    /** The rows from the top, with {@code #} for a dark module and {@code .} for a light one, and no margin. */
    public record QrCode(List<String> rows) {}

    @Override
    public List<Route> routes() {
        return List.of(Route.of(HttpMethod.POST, "/v1/qr-code", Access.API_KEY, this::answer));
    }

    private Future<Void> answer(RoutingContext context) {
        return bodies.read(context, LONGEST_LINK)
                .compose(body -> context.json(encode(new String(body, US_ASCII).strip())));
    }

    private static QrCode encode(String link) {
        if (!link.matches("[!-~]+")) {
            throw new InvalidInputException("The body must be one link, in ASCII and with no space.");
        }
        try {
            ByteMatrix modules = Encoder.encode(link, ErrorCorrectionLevel.M).getMatrix();
            return new QrCode(IntStream.range(0, modules.getHeight())
                    .mapToObj(y -> IntStream.range(0, modules.getWidth())
                            .mapToObj(x -> modules.get(x, y) == 1 ? "#" : ".")
                            .collect(Collectors.joining()))
                    .toList());
        } catch (WriterException e) {
            throw new IllegalStateException("A QR code holds four times the longest link.", e);
        }
    }
}
