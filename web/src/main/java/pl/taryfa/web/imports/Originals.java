package pl.taryfa.web.imports;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import pl.taryfa.common.table.InputFile;

/** The files of each upload exactly as they came, in the order of its file names. */
@Repository
class Originals {

    private final JdbcClient jdbc;

    Originals(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void keep(Upload upload, List<InputFile> files) {
        for (int ordinal = 0; ordinal < files.size(); ordinal++) {
            jdbc.sql("insert into upload_file (upload_id, ordinal, content) values (?, ?, ?)")
                    .params(upload.id(), ordinal, files.get(ordinal).bytes())
                    .update();
        }
    }

    List<InputFile> of(Upload upload) {
        return IntStream.range(0, upload.fileNames().size())
                .mapToObj(ordinal -> InputFile.of(
                        upload.fileNames().get(ordinal),
                        content(upload, ordinal).orElseThrow()))
                .toList();
    }

    Optional<byte[]> content(Upload upload, int ordinal) {
        return jdbc.sql("select content from upload_file where upload_id = ? and ordinal = ?")
                .params(upload.id(), ordinal)
                .query((row, number) -> row.getBytes("content"))
                .optional();
    }
}
