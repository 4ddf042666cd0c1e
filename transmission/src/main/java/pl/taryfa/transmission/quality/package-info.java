/** The quality of gas: the operator's credits at exits (5.3), and the network code's charges at entries. */
@NullMarked
package pl.taryfa.transmission.quality;

import org.jspecify.annotations.NullMarked;
