/** Services under a separate agreement (5.3). */
@NullMarked
package pl.taryfa.storage.services;

import org.jspecify.annotations.NullMarked;
