@echo off
rem Runs the command line on Felix. CYLSCATTER_OPTS holds further options for the JVM, such as -Xmx4g.
setlocal
set "CYLSCATTER_JAVA=java"
if defined JAVA_HOME set "CYLSCATTER_JAVA=%JAVA_HOME:"=%\bin\java"
rem The launcher has the class archive made when it finds itself without one, if it can write there.
set "CYLSCATTER_JSA=%~dp0..\lib\archive\windows.jsa"
set CYLSCATTER_SHARING="-Dcylscatter.archive=%CYLSCATTER_JSA%"
if exist "%CYLSCATTER_JSA%" set CYLSCATTER_SHARING=%CYLSCATTER_SHARING% "-XX:SharedArchiveFile=%CYLSCATTER_JSA%" ^
 -XX:+VerifySharedSpaces -Xlog:cds=off:stderr -Dcylscatter.archive.given=true
if "%CYLSCATTER_ARCHIVE%"=="off" set "CYLSCATTER_SHARING="
"%CYLSCATTER_JAVA%" --add-modules=jdk.incubator.vector -XX:MaxRAMPercentage=85 -XX:+UseParallelGC -Xmn64m ^
 -XX:FreqInlineSize=80 -XX:InlineSmallCode=600 ^
 -XX:-UsePerfData -Xlog:disable -Xlog:all=error:stderr -XX:+DisplayVMOutputToStderr -Djava.awt.headless=true ^
 %CYLSCATTER_SHARING% %CYLSCATTER_OPTS% -jar "%~dp0..\lib\launcher.jar" %*
exit /b %ERRORLEVEL%
