# The manual's example configures and compiles with the engine as a part of its project. It is
# not linked, which would compile the whole engine once more.
include(${CMAKE_CURRENT_LIST_DIR}/support.cmake)

manual_block(cmake find_package cmake_lists)
manual_block(cmake FetchContent fetching)
string(REGEX REPLACE "find_package[^\n]*" "${fetching}" cmake_lists "${cmake_lists}")
string(APPEND cmake_lists [[
add_library(unlinked OBJECT main.cpp)
target_link_libraries(unlinked PRIVATE Regraft::engine)
set_target_properties(unlinked PROPERTIES OPTIMIZE_DEPENDENCIES ON)
]])
configure_example("${cmake_lists}" -DFETCHCONTENT_SOURCE_DIR_REGRAFT=${SOURCE})
run(${CMAKE_COMMAND} --build build --config ${CONFIG} --target unlinked)

run(${CMAKE_COMMAND} --install build --config ${CONFIG} --prefix ${WORK}/prefix)
if(EXISTS ${WORK}/prefix)
    message(FATAL_ERROR "Regraft adds files to the other project's installation")
endif()
