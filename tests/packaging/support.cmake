cmake_minimum_required(VERSION 3.25)
file(REMOVE_RECURSE ${WORK})
file(MAKE_DIRECTORY ${WORK})

# Runs a command that must succeed, and sets `output` to what it printed.
function(run)
    execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${WORK}
        RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE errors)
    if(NOT status EQUAL 0)
        list(JOIN ARGN " " command)
        message(FATAL_ERROR "${command} ended with ${status}:\n${output}${errors}")
    endif()
    set(output "${output}" PARENT_SCOPE)
endfunction()

function(install_component component)
    unset(ENV{DESTDIR})
    run(${CMAKE_COMMAND} --install ${BUILD} --config ${CONFIG} --component ${component}
        --prefix ${WORK}/prefix)
endfunction()

# Sets `result` to the block of code in the library's manual that holds `word`.
function(manual_block language word result)
    file(READ ${SOURCE}/resources/docs/developing/library.md page)
    if(NOT page MATCHES "```${language}\n([^`]*${word}[^`]*)```")
        message(FATAL_ERROR "library.md has no ${language} block with ${word}")
    endif()
    set(${result} "${CMAKE_MATCH_1}" PARENT_SCOPE)
endfunction()

# Configures the manual's example as a project of its own, which cannot find Qt.
function(configure_example cmake_lists)
    manual_block(cpp "int main" program)
    file(WRITE ${WORK}/example/main.cpp "${program}")
    file(WRITE ${WORK}/example/CMakeLists.txt "${cmake_lists}")
    run(${CMAKE_COMMAND} -S example -B build -G ${GENERATOR} -C ${WORK}/../toolchain.cmake
        -DCMAKE_BUILD_TYPE=${CONFIG} -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON ${ARGN})
endfunction()
