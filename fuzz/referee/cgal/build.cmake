# Builds the project in SOURCE under BINARY, which other builds may share, and copies it to ARCHIVE.
file(LOCK ${BINARY} DIRECTORY)
file(REMOVE ${BINARY}/CMakeCache.txt)  # The checkout may have moved.
execute_process(COMMAND ${CMAKE_COMMAND} -S ${SOURCE} -B ${BINARY} -G ${GENERATOR}
  OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${CMAKE_COMMAND} --build ${BINARY} COMMAND_ERROR_IS_FATAL ANY)
file(COPY_FILE ${BINARY}/libcgal_algebra.a ${ARCHIVE})
