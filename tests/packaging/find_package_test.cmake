# The manual's example builds against an installed engine and prints what the manual says.
include(${CMAKE_CURRENT_LIST_DIR}/support.cmake)

install_component(library)
manual_block(cmake find_package cmake_lists)
configure_example("${cmake_lists}" -DRegraft_ROOT=${WORK}/prefix)
run(${CMAKE_COMMAND} --build build --config ${CONFIG})

find_program(example example PATHS ${WORK}/build ${WORK}/build/${CONFIG} NO_DEFAULT_PATH REQUIRED)
run(${example})
manual_block(text RF expected)
if(NOT output STREQUAL expected)
    message(FATAL_ERROR "The example printed\n${output}but the manual says\n${expected}")
endif()
