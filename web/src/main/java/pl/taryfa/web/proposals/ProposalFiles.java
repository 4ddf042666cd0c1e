package pl.taryfa.web.proposals;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import pl.taryfa.common.table.InputFile;

/** The files that were uploaded for each draft, exactly as they came. */
@Repository
class ProposalFiles {
    record Listed(long id, String name) {}

    private final JdbcClient jdbc;

    ProposalFiles(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void keep(Proposal proposal, InputFile file) {
        jdbc.sql("insert into tariff_draft_file (draft_id, name, content) values (?, ?, ?)")
                .params(proposal.id(), file.name(), file.bytes())
                .update();
    }

    List<Listed> of(long proposal) {
        return jdbc.sql("select id, name from tariff_draft_file where draft_id = ? order by id")
                .param(proposal)
                .query((row, number) -> new Listed(row.getLong("id"), row.getString("name")))
                .list();
    }

    Optional<InputFile> find(long proposal, long id) {
        return jdbc.sql("select name, content from tariff_draft_file where draft_id = ? and id = ?")
                .params(proposal, id)
                .query((row, number) -> InputFile.of(row.getString("name"), row.getBytes("content")))
                .optional();
    }
}
