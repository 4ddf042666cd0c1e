/** What is kept with a contract and enters no bill: its contacts, financial security and attachments. */
@NullMarked
package pl.taryfa.web.dossiers;

import org.jspecify.annotations.NullMarked;
