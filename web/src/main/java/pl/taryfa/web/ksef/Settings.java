package pl.taryfa.web.ksef;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.ksef.client.Credential;
import pl.taryfa.web.ksef.client.Seal;
import pl.taryfa.web.ksef.client.Wire;

/**
 * What an admin has entered for a seller. A secret that is not given stays as it is stored.
 *
 * @param apiAddress empty while there is none, as is {@code qrAddress}
 */
record Settings(
        Mode mode, String apiAddress, String qrAddress, Optional<Credential> login, Optional<Seal> offlineSeal) {
    private static final int LONGEST_ADDRESS = 200;

    Settings {
        apiAddress = checked(apiAddress);
        qrAddress = checked(qrAddress);
        if (offlineSeal.filter(seal -> !seal.canSignOffline()).isPresent()) {
            throw new Refusal("ksef.not-an-offline-certificate");
        }
    }

    private static String checked(String typed) {
        String address = typed.strip().replaceFirst("/+$", "");
        if (!address.isEmpty() && !isFit(address)) {
            throw new Refusal("ksef.address-shape");
        }
        return address;
    }

    private static boolean isFit(String address) {
        try {
            var uri = new URI(address);
            return address.length() <= LONGEST_ADDRESS
                    && Wire.isPrivate(uri)
                    && uri.getUserInfo() == null
                    && uri.getQuery() == null
                    && uri.getFragment() == null;
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
