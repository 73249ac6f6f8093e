/** The entry point. Every package below is internal: the product's interface is its commands and file formats. */
@NullMarked
package mgx;

import org.jspecify.annotations.NullMarked;
