/** Reading and writing: text in any common encoding, TOML, experiments, matrices and meshes. */
@NullMarked
package mgx.experiment.file;

import org.jspecify.annotations.NullMarked;
