package pl.taryfa.web.access;

import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.core.serializer.support.DeserializingConverter;
import org.springframework.core.serializer.support.SerializationFailedException;
import org.springframework.core.serializer.support.SerializingConverter;
import org.springframework.session.config.SessionRepositoryCustomizer;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.session.jdbc.PostgreSqlJdbcIndexedSessionRepositoryCustomizer;

/** Sessions are in PostgreSQL, so every node knows them and a restart keeps them. */
@Configuration
class SessionStorage {
    /** Two requests of one session may set the same attribute at once. */
    @Bean
    SessionRepositoryCustomizer<JdbcIndexedSessionRepository> upserts() {
        return new PostgreSqlJdbcIndexedSessionRepositoryCustomizer();
    }

    /** What another version has stored and this one cannot read counts as absent, which at worst signs its user out. */
    @Bean
    @SuppressWarnings("NullAway") // A converter may return null, which addConverter's wildcard hides from the checker.
    SessionRepositoryCustomizer<JdbcIndexedSessionRepository> forgivingReads() {
        var reader = new DeserializingConverter(SessionStorage.class.getClassLoader());
        var conversions = new GenericConversionService();
        conversions.addConverter(Object.class, byte[].class, new SerializingConverter());
        conversions.addConverter(byte[].class, Object.class, stored -> read(stored, reader));
        return sessions -> sessions.setConversionService(conversions);
    }

    private static @Nullable Object read(byte[] stored, DeserializingConverter reader) {
        try {
            return reader.convert(stored);
        } catch (SerializationFailedException ofAnotherVersion) {
            return null;
        }
    }
}
