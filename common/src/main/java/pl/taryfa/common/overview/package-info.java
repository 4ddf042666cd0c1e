/** What an activity shows of a contract, as plain data that one page and one workbook can present. */
@NullMarked
package pl.taryfa.common.overview;

import org.jspecify.annotations.NullMarked;
